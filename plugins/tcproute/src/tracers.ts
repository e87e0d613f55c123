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
  /** It is tried only where an earlier program has refused with these words. */
  onlyAfter?: RegExp;
  /** It does not show whether the host answered with SYN-ACK or with a reset. */
  hidesFlags?: boolean;
}

type Candidate = Omit<Tracer, 'file' | 'args' | 'plainArgs'> & {
  mode: string[];
  operands: string[];
  seconds: number;
};

const BSD_USAGE = /\[-P proto\]/;

/** Linux's traceroute comes first: it has many probes out at once, and speaks IPv6. */
export function tracersFor({ host, port, family, maxHops, timeout }: Request): Tracer[] {
  const isIpv6 = family === 6 || isIPv6(host);
  const linux: Candidate = {
    name: 'traceroute',
    mode: ['-T', '-O', 'info', ...(family ? [`-${family}`] : []), '-p', `${port}`],
    operands: [host],
    seconds: timeout / 1000,
    probesPerHop: 3,
  };
  // The others wait for each probe before they send the next, and count in whole seconds.
  const inTurn = { seconds: Math.ceil(timeout / 1000), probesPerHop: 1 };
  const tcptraceroute: Candidate = {
    name: 'tcptraceroute',
    mode: [],
    operands: [host, `${port}`],
    ...inTurn,
  };
  // Without -e it would try the next port with each probe.
  const bsd: Candidate = {
    name: isIpv6 ? 'traceroute6' : 'traceroute',
    mode: [...(isIpv6 ? ['-T'] : ['-P', 'tcp']), '-e', '-p', `${port}`],
    operands: [host],
    onlyAfter: BSD_USAGE,
    hidesFlags: true,
    ...inTurn,
  };
  const candidates = isIpv6 ? [linux, bsd] : [linux, tcptraceroute, bsd];
  const tracers = candidates.flatMap(({ mode, operands, seconds, ...tracer }) => {
    const file = findProgram(tracer.name, [...searchPath(), ...SBIN]);
    const common = ['-n', '-q', `${tracer.probesPerHop}`, '-m', `${maxHops}`, '-w', `${seconds}`];
    const [args, plainArgs] = [
      [...mode, ...common, ...operands],
      [...mode, ...operands],
    ];
    return file ? [{ ...tracer, file, args, plainArgs }] : [];
  });
  if (tracers.length === 0) throw new MissingProgram(PACKAGE);
  return tracers;
}
