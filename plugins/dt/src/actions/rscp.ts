import { mkdirSync, readdirSync, rmdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { sshProgram } from '@myshell/lib/ssh';
import { UsageError } from '@myshell/sdk';
import { type Host, labelOf } from '../hosts/address.js';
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
    const folderOf = folderNames([...inventory.hosts, ...hosts]);
    const program = sshProgram('scp');
    return {
      async run(host, { ssh }) {
        const folder = resolve(parent, folderOf(host));
        const isNew = mkdirSync(folder, { recursive: true }) !== undefined;
        const files = operands.map((file) => `[${host.name}]:${file}`);
        const outcome = await ssh.connected(host, [], (remote) =>
          ssh.execute(program, [...scpArgs(remote, options), ...files, folder]),
        );
        if (isNew && readdirSync(folder).length === 0) rmdirSync(folder);
        return outcome;
      },
    };
  },
};

/** Hosts with one name, but other users, ports or proxies, get their whole address as the folder. */
function folderNames(hosts: Host[]): (host: Host) => string {
  const owners = new Map<string, string>();
  const shared = new Set<string>();
  for (const host of hosts) {
    if ((owners.get(labelOf(host)) ?? host.address) !== host.address) shared.add(labelOf(host));
    owners.set(labelOf(host), host.address);
  }
  return (host) => (shared.has(labelOf(host)) ? host.address.replace(/[:|/[\]]/g, '_') : labelOf(host));
}
