import { mkdirSync, readdirSync, rmdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { sshProgram } from '@myshell/lib/ssh';
import { UsageError } from '@myshell/sdk';
import { destinationOf } from '@myshell/lib/hosts/address';
import { fileNames } from '../hosts/file-names.js';
import type { Action } from './action.js';
import { scpArgs, splitScpOptions } from './scp.js';

export const rscp: Action = {
  usage: '[SCP-OPTION...] FILE... [FOLDER]',
  summary: 'Fetch files or folders into FOLDER/HOST; a lone one into ./HOST',
  plan(args, { hosts, inventory }) {
    const { options, operands } = splitScpOptions(args);
    if (operands.length === 0)
      throw new UsageError('Expected a file to fetch, as in "dt all rscp /etc/motd".');
    const parent = operands.length > 1 ? (operands.pop() ?? '') : '.';
    const folderOf = fileNames([...inventory.hosts, ...hosts]);
    const program = sshProgram('scp');
    return {
      async run(host, { ssh }) {
        const files = operands.map((file) => `[${destinationOf(host)}]:${file}`);
        const folder = resolve(parent, folderOf(host));
        const isNew = mkdirSync(folder, { recursive: true }) !== undefined;
        const outcome = await ssh.connected(host, [], (remote) =>
          ssh.execute(program, [...scpArgs(remote, options), ...files, folder]),
        );
        if (isNew && readdirSync(folder).length === 0) rmdirSync(folder);
        return outcome;
      },
    };
  },
};
