import { isIPv6 } from 'node:net';
import { findProgram, run, SBIN, searchPath } from '../programs.js';

export interface Echo {
  /** `rejected` is an ICMP error from a router or a firewall. Without `ping`, every address is `silent`. */
  reply: 'answered' | 'rejected' | 'silent';
  ms?: number;
}

// Given a deadline, Linux's ping counts replies, and so asks again each second.
const PERSIST = process.platform === 'linux' ? ['-w', '30'] : [];

/** Waits for one echo reply, until the signal aborts. */
export async function ping(address: string, signal: AbortSignal): Promise<Echo> {
  const dirs = [...searchPath(), ...SBIN];
  // The ping of macOS, and of older systems, speaks IPv4 only.
  const program = (isIPv6(address) ? findProgram('ping6', dirs) : undefined) ?? findProgram('ping', dirs);
  if (!program || signal.aborted) return { reply: 'silent' };
  const options = { cancelSignal: signal, env: { LC_ALL: 'C' }, stderr: 'ignore' } as const;
  const { exitCode, stdout } = await run(program, ['-n', '-c', '1', ...PERSIST, address], options);
  if (exitCode === 0) return { reply: 'answered', ms: Number(/time[=<]([\d.]+)/.exec(stdout)?.[1] ?? 0) };
  return { reply: /unreachable|prohibited|filtered/i.test(stdout) ? 'rejected' : 'silent' };
}
