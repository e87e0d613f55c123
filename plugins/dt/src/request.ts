// From a command line of dt to the hosts and the command that it means.
import { UsageError } from '@myshell/sdk';
import type { Action } from './actions/action.js';
import type { Actions } from './actions/index.js';
import { type Host, parseAddress } from './hosts/address.js';
import { chooseHosts } from './hosts/choose.js';
import { type Inventory, loadInventory, noteGuess } from './hosts/inventory.js';
import type { LastRun } from './run/last-run.js';
import type { Manner } from './run/session.js';

export interface Line {
  /** Absent where --failed alone chooses the hosts. */
  pattern: string | undefined;
  name: string;
  action: Action;
  args: string[];
}

/** After --failed the pattern may be left out, and then the command too. */
export function readLine(operands: string[], actions: Actions, last: LastRun | undefined): Line {
  const [first, second = ''] = operands;
  const commandFirst =
    first === undefined || (actions.find(first) && !(first === 'local' && actions.find(second)));
  const pattern = last && commandFirst ? undefined : first;
  const words = operands.slice(pattern === undefined ? 0 : 1);
  const [name, ...args] = words.length === 0 && last ? last.words : words;
  if (name === undefined || (!last && commandFirst && !actions.find(name)))
    throw new UsageError('Expected a pattern and a command, as in "dt all ssh uptime".\nSee "dt --help".');
  return { pattern, name, action: actions.get(name), args };
}

export async function findHosts(
  { pattern, action }: Line,
  { db, manner, last }: { db: string | undefined; manner: Manner; last: LastRun | undefined },
): Promise<{ hosts: Host[]; inventory: Inventory }> {
  const inventory = loadInventory({ db, sshConfig: manner['ssh-config'], creating: action.creates });
  if (pattern !== undefined && !action.creates) noteGuess(inventory);
  const chosen = pattern === undefined ? undefined : await chooseHosts(pattern, inventory, action.creates);
  if (!last) return { hosts: chosen ?? [], inventory };
  const failed = new Set(last.failed);
  if (chosen) return { hosts: chosen.filter(({ address }) => failed.has(address)), inventory };
  const listed = new Map(inventory.hosts.map((host) => [host.address, host]));
  return { hosts: last.failed.flatMap((address) => listed.get(address) ?? parseAddress(address)), inventory };
}
