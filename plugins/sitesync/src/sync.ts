// The steps of a transfer, in their order: look, check, ask, back up, act.
import { mkdirSync, statSync } from 'node:fs';
import { confirm } from '@myshell/lib/confirm';
import { tildify } from '@myshell/lib/home';
import { interruptible } from '@myshell/lib/interrupt';
import { counted } from '@myshell/lib/text';
import { Failure } from '@myshell/sdk';
import { Backup } from './backup.js';
import { changeLines } from './describe.js';
import type { Change } from './itemized.js';
import { Link } from './link.js';
import type { Site } from './sites.js';
import { checkDeletions, type Direction, perform, preview, transferOf } from './transfer.js';

export interface Wishes {
  delete: boolean;
  'dry-run': boolean;
  backup: boolean;
  yes: boolean;
}

export interface Synced {
  changes: Change[];
  /** Why some files did not travel. */
  problem: string | undefined;
}

export interface Setting {
  site: Site;
  sshOptions: string[];
  stateDir: string;
  wishes: Wishes;
}

/** Gives undefined if it was interrupted. */
export function sync(
  direction: Direction | 'undo',
  { site, sshOptions, stateDir, wishes }: Setting,
): Promise<Synced | undefined> {
  return interruptible(async (signal) => {
    const link = new Link(site, sshOptions, signal);
    const backup = new Backup(stateDir, link);
    const agree = async (changes: Change[], question: string): Promise<void> => {
      process.stderr.write(`${changeLines(changes, process.stderr).join('\n')}\n`);
      const interrupted = new Promise<false>((resolve) =>
        signal.addEventListener('abort', () => resolve(false)),
      );
      const agreed = await Promise.race([confirm(question, wishes), interrupted]);
      // The question may still be reading.
      if (signal.aborted) process.stdin.destroy();
      if (!agreed) throw new Failure('Nothing was changed.');
    };
    try {
      const tools = { link, backup, wishes, agree };
      return await (direction === 'undo' ? takeBack(tools) : transfer(direction, tools));
    } finally {
      await link.close();
    }
  });
}

interface Tools {
  link: Link;
  backup: Backup;
  wishes: Wishes;
  /** Shows changes and asks. Anything but yes ends the command. */
  agree: (changes: Change[], question: string) => Promise<void>;
}

async function transfer(direction: Direction, { link, backup, wishes, agree }: Tools): Promise<Synced> {
  const { local, locations } = link.site;
  if (direction === 'up' && !statSync(local, { throwIfNoEntry: false })?.isDirectory())
    throw new Failure(`There is no folder ${tildify(local)} to send.`);
  const wanted = transferOf(link, direction, wishes.delete);
  const plan = await preview(link, wanted);
  if (wishes.delete) checkDeletions(plan, wanted.from, locations);
  if (wishes['dry-run'] || plan.changes.length === 0) return plan;

  const doomed = plan.changes.filter(({ change }) => change === 'deleted');
  if (doomed.length > 0) await agree(doomed, `Delete ${counted(doomed.length, 'item')} from ${wanted.to}?`);
  if (direction === 'down') mkdirSync(local, { recursive: true });
  await (wishes.backup ? backup.save(wanted.to, plan.changes) : backup.discard());
  return perform(link, wanted, plan.changes);
}

async function takeBack({ link, backup, wishes, agree }: Tools): Promise<Synced> {
  const wanted = backup.restoring();
  const plan = await preview(link, wanted);
  if (wishes['dry-run'] || plan.changes.length === 0) return plan;
  await agree(plan.changes, `Make ${counted(plan.changes.length, 'change')} to ${wanted.to}?`);
  const done = await perform(link, wanted, plan.changes);
  if (!done.problem) await backup.discard();
  return done;
}
