// From a command line of dt to the hosts and the command that it means.
import { type Host, parseAddress } from '@myshell/lib/hosts/address';
import { type Inventory, loadInventory, noteGuess } from '@myshell/lib/hosts/inventory';
import { UsageError } from '@myshell/sdk';
import type { Action } from './actions/action.js';
import type { Actions } from './actions/index.js';
import { splitSshOptions } from './actions/ssh.js';
import { chooseHosts, readsStdin } from './hosts/choose.js';
import { isStdinRedirected } from './run/input.js';
import type { LastRun } from './run/last-run.js';
import type { Manner } from './run/session.js';

export interface Line {
  /** Absent where --failed alone chooses the hosts. */
  pattern: string | undefined;
  name: string;
  action: Action;
  args: string[];
  /** Whether --sudo stood before the pattern, or among the command's own options. */
  sudo: boolean;
  /** Whether the command is that of the last run. */
  isRepeat: boolean;
}

/** After --failed the pattern may be left out, and then the command too. */
export function readLine(
  operands: string[],
  actions: Actions,
  last: LastRun | undefined,
  sudo: boolean,
): Line {
  const [first, second = ''] = operands;
  const commandFirst =
    first === undefined || (actions.find(first) && !(first === 'local' && actions.find(second)));
  const pattern = last && commandFirst ? undefined : first;
  const words = operands.slice(pattern === undefined ? 0 : 1);
  const isRepeat = words.length === 0 && last !== undefined;
  const [name, ...args] = isRepeat ? last.words : words;
  if (name === undefined || (!last && commandFirst && !actions.find(name)))
    throw new UsageError('Expected a pattern and a command, as in "dt all ssh uptime".\nSee "dt --help".');
  const action = actions.get(name);
  if (sudo && !action.sudo)
    throw new UsageError(
      `--sudo is for scp and script, not for ${name}. To run a command as root: "dt PATTERN sudo COMMAND".`,
    );
  const at = action.sudo ? args.indexOf('--sudo') : -1;
  // After the name of a script, it is that script's argument.
  const isOurs = at >= 0 && (!action.passThrough || splitSshOptions(args.slice(0, at)).operands.length === 0);
  return {
    pattern,
    name,
    action,
    args: isOurs ? args.toSpliced(at, 1) : args,
    sudo: sudo || isOurs,
    isRepeat,
  };
}

/** Refuses -I where stdin cannot be sent, and its lack where a command that had stdin is repeated. */
export function checkStdin(
  { pattern = '', name, action, isRepeat }: Line,
  send: boolean,
  last: LastRun | undefined,
): void {
  if (send && readsStdin(pattern)) throw new UsageError('-I cannot go with out:, which reads stdin itself.');
  if (send && !action.passThrough)
    throw new UsageError(`-I is for commands that read stdin, and ${name} does not.`);
  if (!send && isRepeat && last?.stdin)
    throw new UsageError(
      'That run had input, which dt does not keep. Give it again: "dt -I --failed <FILE".',
    );
}

/** Says so where input seems to wait that no host will get. */
export function noteUnsentStdin({ pattern = '', action }: Line): void {
  if (action.passThrough && !readsStdin(pattern) && isStdinRedirected())
    process.stderr.write('stdin is not sent to the hosts. Pass -I to send it.\n');
}

export async function findHosts(
  { pattern, action }: Line,
  { db, manner, last }: { db: string | undefined; manner: Manner; last: LastRun | undefined },
): Promise<{ hosts: Host[]; inventory: Inventory }> {
  const sshConfig = manner['ssh-config'];
  const inventory = await loadInventory({ db, sshConfig, creating: action.creates });
  if (pattern !== undefined && !action.creates) noteGuess(inventory);
  const chosen =
    pattern === undefined
      ? undefined
      : await chooseHosts(pattern, inventory, { open: action.creates, sshConfig });
  if (!last) return { hosts: chosen ?? [], inventory };
  const failed = new Set(last.failed);
  if (chosen) return { hosts: chosen.filter(({ address }) => failed.has(address)), inventory };
  const listed = new Map(inventory.hosts.map((host) => [host.address, host]));
  // A name is one host in Ansible's inventory, also after its user or port was corrected there.
  const named = new Map(inventory.isAnsible ? inventory.hosts.map((host) => [host.name, host]) : []);
  const find = (address: string): Host[] =>
    parseAddress(address).map((host) => listed.get(address) ?? named.get(host.name) ?? host);
  return { hosts: last.failed.flatMap(find), inventory };
}
