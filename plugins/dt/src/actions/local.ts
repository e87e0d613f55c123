import { findProgram, notFound } from '@myshell/lib/programs';
import { quoteAll } from '@myshell/lib/quote';
import { sshArgs } from '@myshell/lib/ssh';
import { UsageError } from '@myshell/sdk';
import type { Host } from '@myshell/lib/hosts/address';
import type { Work } from '../run/session.js';
import type { Action } from './action.js';

/** Runs a program here for each host, which its environment describes. */
export function forEachHost(program: string, argsFor: (host: Host) => string[]): Work {
  return {
    run: (host, { ssh, stdio }) =>
      ssh.connected(
        host,
        [],
        (remote) => {
          const env = {
            DT_HOST: host.name,
            DT_HOSTNAME: remote.host,
            DT_USER: host.user ?? '',
            DT_PORT: String(host.port ?? ''),
            DT_PROXY: host.proxy ?? '',
            DT_TAGS: host.tags.join(' '),
            DT_SSH: quoteAll(['ssh', ...sshArgs(remote)]),
          };
          return ssh.execute(program, argsFor(host), { env, ...stdio(host) });
        },
        { isUsersProgram: true },
      ),
  };
}

export const local: Action = {
  usage: 'PROGRAM [ARG...]',
  summary: 'Run a program here for each host, whose name replaces {} or else comes last',
  passThrough: true,
  plan([name, ...args]) {
    if (name === undefined) throw new UsageError('Expected a program to run, as in "dt all local host".');
    if (/\s/.test(name) && !findProgram(name))
      throw new UsageError(`Expected a program and its arguments as separate words, but got "${name}".`);
    const program = findProgram(name);
    if (!program) throw notFound(name);
    const words = args.some((word) => word.includes('{}')) ? args : [...args, '{}'];
    return forEachHost(program, (host) => words.map((word) => word.replaceAll('{}', () => host.name)));
  },
};
