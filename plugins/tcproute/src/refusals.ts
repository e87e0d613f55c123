// Why no trace could be made, and what to do.
import { realpathSync } from 'node:fs';
import { quote, quoteAll } from '@myshell/lib/quote';
import { Failure, MissingProgram } from '@myshell/sdk';
import { PACKAGE, type Tracer } from './tracers.js';

export interface Refusal {
  tracer: Tracer;
  stderr: string;
}

const NO_PRIVILEGE = /privileges|Got root|socket: (Operation not permitted|Permission denied)|must be root/i;
const NO_TCP = /(invalid|illegal|unknown|unrecognized|bad) option|^usage:/im;
const CAUSES: [RegExp, string][] = [
  [/Temporary failure/, 'the name lookup failed'],
  [/Address family|No address associated/, 'it has no address of that family'],
  [/Cannot handle "host"|Bad destination address|unknown host/i, 'no such name'],
  [/Network is unreachable/, 'this machine has no route to it'],
];

/** Whether another program might do where this one would not start. */
export function isOwnFault({ stderr }: Refusal): boolean {
  return NO_PRIVILEGE.test(stderr) || NO_TCP.test(stderr);
}

export function explainRefusals(refusals: Refusal[], host: string): Error {
  const said = refusals.find((refusal) => !isOwnFault(refusal))?.stderr.trim();
  if (said !== undefined) {
    const cause = CAUSES.find(([pattern]) => pattern.test(said))?.[1] ?? said.split('\n').at(-1);
    return new Failure(`Cannot trace to ${host}: ${cause || 'no hop was reported'}.`);
  }
  const tracer = refusals.find(({ stderr }) => NO_PRIVILEGE.test(stderr))?.tracer;
  return tracer
    ? new Failure(privilegeAdvice(tracer))
    : new MissingProgram('A traceroute with a TCP mode', PACKAGE);
}

function privilegeAdvice({ name, file, plainArgs }: Tracer): string {
  const once = `SYN probes need a raw socket, which this user may not open. Run: sudo ${quoteAll([name, ...plainArgs])}`;
  if (process.platform !== 'linux') return once;
  return `${once}\nOr allow them for good: sudo setcap cap_net_raw+ep ${quote(realpathSync(file))}`;
}
