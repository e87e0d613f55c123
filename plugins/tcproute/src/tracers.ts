// The programs that can send the probes, and how to call each.
import { isIPv6 } from 'node:net';
import { findProgram, SBIN, searchPath } from '@myshell/lib/programs';
import { MissingProgram } from '@myshell/sdk';

export const PACKAGE = process.platform === 'linux' ? 'traceroute' : 'tcptraceroute';

export interface Request {
  host: string;
  port: number;
  family: 4 | 6 | undefined;
  maxHops: number;
  /** In milliseconds, for each probe. */
  timeout: number;
}

export interface Tracer {
  name: string;
  file: string;
  args: string[];
  probesPerHop: number;
  /** The least that a user would type for the same trace. */
  plainArgs: string[];
}

/** traceroute comes first: it has many probes out at once, and speaks IPv6. */
export function tracersFor({ host, port, family, maxHops, timeout }: Request): Tracer[] {
  const traceroute = {
    name: 'traceroute',
    plainArgs: ['-T', '-O', 'info', ...(family ? [`-${family}`] : []), '-p', `${port}`, host],
    seconds: timeout / 1000,
    probesPerHop: 3,
  };
  // It waits for each probe before it sends the next.
  const tcptraceroute = {
    name: 'tcptraceroute',
    plainArgs: [host, `${port}`],
    seconds: Math.ceil(timeout / 1000),
    probesPerHop: 1,
  };
  const candidates = family === 6 || isIPv6(host) ? [traceroute] : [traceroute, tcptraceroute];
  const tracers = candidates.flatMap(({ seconds, ...tracer }) => {
    const file = findProgram(tracer.name, [...searchPath(), ...SBIN]);
    const args = [
      '-n',
      '-q',
      `${tracer.probesPerHop}`,
      '-m',
      `${maxHops}`,
      '-w',
      `${seconds}`,
      ...tracer.plainArgs,
    ];
    return file ? [{ ...tracer, file, args }] : [];
  });
  if (tracers.length === 0) throw new MissingProgram(PACKAGE);
  return tracers;
}
