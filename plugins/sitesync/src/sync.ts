// The steps of a transfer, in their order: look, check, ask, back up, act.
import { mkdirSync, statSync } from 'node:fs';
import { confirm } from '@myshell/lib/confirm';
import { tildify } from '@myshell/lib/home';
import { interruptible } from '@myshell/lib/interrupt';
import type { SshFlags } from '@myshell/lib/ssh-config';
import { counted } from '@myshell/lib/text';
import { Failure } from '@myshell/sdk';
import { Backup } from './backup.js';
import { checkDeletions, deleting } from './deletion.js';
import { changeLines } from './describe.js';
import type { Change } from './itemized.js';
import { Link } from './link.js';
import { privatePaths, warnOfPrivate } from './secrets.js';
import type { Site } from './sites.js';
import { type Direction, type Done, inPortions, perform, preview, transferOf } from './transfer.js';

export interface Wishes {
  delete: boolean;
  'dry-run': boolean;
  backup: boolean;
  yes: boolean;
}

export interface Setting {
  site: Site;
  ssh: SshFlags;
  stateDir: string;
  wishes: Wishes;
}

/** Gives undefined if it was interrupted. */
export function sync(
  direction: Direction | 'undo',
  { site, ssh, stateDir, wishes }: Setting,
): Promise<Done | undefined> {
  return interruptible(async (signal) => {
    const link = new Link(site, ssh, signal);
    const backup = new Backup(stateDir, link);
    const agree = async (changes: Change[], question: string): Promise<void> => {
      for (const line of changeLines(changes, process.stderr)) process.stderr.write(`${line}\n`);
      // Or the plan would run into the list of what was done.
      if (wishes.yes) process.stderr.write(`${question} Yes.\n`);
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
      return await (direction === 'undo'
        ? backup.exclusively(() => takeBack(tools))
        : transfer(direction, tools));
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

async function transfer(direction: Direction, { link, backup, wishes, agree }: Tools): Promise<Done> {
  const { local } = link.site;
  const locations = link.site.locations?.includes('.') ? undefined : link.site.locations;
  if (direction === 'up' && !statSync(local, { throwIfNoEntry: false })?.isDirectory())
    throw new Failure(`There is no folder ${tildify(local)} to send.`);
  const wanted = transferOf(link, direction, locations, wishes.delete ? ['--delete'] : []);
  const plan = await preview(link, wanted);
  if (wishes.delete) checkDeletions(plan, wanted.from, locations);
  const exposed = direction === 'up' ? privatePaths(plan.changes, link.site) : [];
  if (exposed.length > 0) warnOfPrivate(exposed, link.site);
  if (wishes['dry-run'] || plan.changes.length === 0) return plan;
  // A script has nobody to ask, and goes on after the warning.
  if (exposed.length > 0 && process.stdin.isTTY && process.stderr.isTTY) await agree([], 'Deploy anyway?');

  const doomed = plan.changes.filter(({ change }) => change === 'deleted');
  if (doomed.length > 0) await agree(doomed, `Delete ${counted(doomed.length, 'item')} from ${wanted.to}?`);
  if (direction === 'down') mkdirSync(local, { recursive: true });

  // By the names in it, the folder itself keeps its mode: it may be a home, which sshd wants private.
  const tops = plan.changes.flatMap(({ change, path }) => (change === 'deleted' ? [] : path.split('/', 1)));
  // A folder that a file replaces is among what was shown, but goes only when the file comes.
  const replacing = doomed.length > 0 ? ['--force'] : [];
  return backup.exclusively(async () => {
    await (wishes.backup ? backup.save(wanted.to, plan.changes) : backup.discard());
    const passes: Done[] = [];
    for (const paths of inPortions(locations ?? [...new Set(tops)]))
      passes.push(await perform(link, transferOf(link, direction, paths, replacing)));
    if (doomed.length > 0 && passes.every(({ problem }) => !problem))
      passes.push(await perform(link, deleting(link, wanted, doomed)));
    const problem = passes.find((pass) => pass.problem)?.problem ?? plan.problem;
    return { changes: passes.flatMap(({ changes }) => changes), problem };
  });
}

async function takeBack({ link, backup, wishes, agree }: Tools): Promise<Done> {
  const wanted = backup.restoring();
  const plan = await preview(link, wanted);
  if (wishes['dry-run'] || plan.changes.length === 0) return plan;
  await agree(plan.changes, `Make ${counted(plan.changes.length, 'change')} to ${wanted.to}?`);
  const done = await perform(link, wanted);
  if (!done.problem) await backup.discard();
  return done;
}
