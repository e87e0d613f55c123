import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Remote, sshProgram } from '@myshell/lib/ssh';
import { UsageError } from '@myshell/sdk';
import { type Action, splitOptions } from './action.js';
import { copyAsArchive } from './scp-archive.js';

export function splitScpOptions(args: string[]): ReturnType<typeof splitOptions> {
  return splitOptions(args, 'cDFiJloPSX');
}

/** The arguments of scp, up to its files. */
export function scpArgs({ options = [] }: Remote, own: string[]): string[] {
  return ['-r', ...own, ...options, '--'];
}

export const scp: Action = {
  usage: '[SCP-OPTION...] FILE... [DESTINATION]',
  summary: 'Copy files or folders there; a lone one goes to the home',
  clush: true,
  plan(args, { root, clush }) {
    const { options, operands } = splitScpOptions(args);
    if (operands.length === 0)
      throw new UsageError('Expected a file to copy, as in "dt all scp motd /etc/".');
    const destination = operands.length > 1 ? (operands.pop() ?? '') : '';
    const missing = operands.find((file) => !existsSync(file));
    if (missing !== undefined) throw new UsageError(`${missing} does not exist.`);
    if (clush && options.some((option) => option !== '-r'))
      throw new UsageError('Under clush, scp takes no options.');
    if (clush) return copyAsArchive(operands, destination, root);
    // scp would take a:b for a file on the host a.
    const files = operands.map((file) => (file.includes(':') ? resolve(file) : file));
    const program = sshProgram('scp');
    return {
      run: (host, { ssh }) =>
        ssh.connected(host, [], (remote) =>
          ssh.execute(program, [...scpArgs(remote, options), ...files, `[${host.name}]:${destination}`]),
        ),
    };
  },
};
