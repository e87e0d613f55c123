import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Remote, sshProgram } from '@myshell/lib/ssh';
import { UsageError } from '@myshell/sdk';
import type { Work } from '../run/session.js';
import { type Action, splitOptions } from './action.js';
import { copyAsArchive } from './scp-archive.js';
import { looksLikeSource, withDoubt } from './scp-doubt.js';

export function splitScpOptions(args: string[]): ReturnType<typeof splitOptions> {
  return splitOptions(args, 'cDFiJloPSX');
}

/** The arguments of scp, up to its files. */
export function scpArgs({ options = [] }: Remote, own: string[]): string[] {
  return ['-r', ...own, ...options, '--'];
}

export const scp: Action = {
  usage: '[--sudo] [SCP-OPTION...] FILE... [DESTINATION]',
  summary: 'Copy files or folders there; a lone one goes to the home',
  clush: true,
  sudo: true,
  plan(args, context) {
    const { root, clush, sudo } = context;
    const { options, operands: files } = splitScpOptions(args);
    if (files.length === 0) throw new UsageError('Expected a file to copy, as in "dt all scp motd /etc/".');
    const destination = files.length > 1 ? (files.pop() ?? '') : '';
    const missing = files.find((file) => !existsSync(file));
    if (missing !== undefined) throw new UsageError(`${missing} does not exist.`);
    if ((clush || sudo) && options.some((option) => option !== '-r'))
      throw new UsageError(`${sudo ? 'With --sudo' : 'Under clush'}, scp takes no options.`);
    const work =
      clush || sudo ? copyAsArchive(files, destination, root, sudo) : copy(files, destination, options);
    return looksLikeSource(destination, files) ? withDoubt(work, files, destination, context) : work;
  },
};

function copy(files: string[], destination: string, options: string[]): Work {
  // scp would take a:b for a file on the host a.
  const paths = files.map((file) => (file.includes(':') ? resolve(file) : file));
  const program = sshProgram('scp');
  return {
    run: (host, { ssh }) =>
      ssh.connected(host, [], (remote) =>
        ssh.execute(program, [...scpArgs(remote, options), ...paths, `[${remote.host}]:${destination}`]),
      ),
  };
}
