import { messageOf } from '../../lib/errors.js';
import type { Journal, Run } from '../../lib/journal/journal.js';
import { Failure } from '../../sdk/errors.js';
import { withConfigLock } from '../change.js';
import { recordUndo } from '../history.js';
import { formatKey } from '../problems.js';
import { lastChange, type Reversal } from './last-change.js';
import { lastOtherRun } from './other-journals.js';

export interface Undone {
  command: string;
  time: string;
  /** With the keys that go back, where those are known. */
  restored: { file: string; keys: string[] }[];
  /** Files that were edited since, and stay as they are. */
  skipped: string[];
}

interface Options {
  dryRun: boolean;
  /** Leave the change as it is, so that the next undo takes the one before it. */
  skip: boolean;
}

/** Takes back the last change that a command made to the config. */
export async function undoLastChange(options: Options): Promise<Undone> {
  const undo = (): Promise<Undone> => {
    const [change, other] = [lastChange(), lastOtherRun()];
    if (other && other.run.time > (change?.time ?? '')) return undoRun(other.journal, other.run, options);
    if (!change) throw new Failure('There is no change of the config to undo.');
    return undoChange(change, options);
  };
  return options.dryRun ? undo() : withConfigLock(undo);
}

async function undoChange(change: Reversal, { dryRun, skip }: Options): Promise<Undone> {
  const { command, time, files, label } = change;
  if (skip) {
    if (!dryRun) await recordUndo([], label);
    return { command, time, restored: [], skipped: files.map(({ file }) => file) };
  }
  let changes;
  try {
    changes = change.changes();
  } catch (error) {
    const advice = 'To leave that change and reach those before it, run "myshell undo --skip".';
    throw new Failure(`Cannot undo "${command}": ${messageOf(error)}\n${advice}`, { cause: error });
  }
  if (!dryRun) await recordUndo(changes, label);
  const restored = files.map(({ file, differences }) => ({
    file,
    keys: differences.map(({ path }) => formatKey(path)).filter(Boolean),
  }));
  return { command, time, restored, skipped: [] };
}

async function undoRun(journal: Journal, run: Run, { dryRun, skip }: Options): Promise<Undone> {
  if (skip) throw new Failure(`The last change is that of "${run.label}", which cannot be skipped.`);
  const skipped = dryRun ? [] : ((await journal.undo())?.skipped ?? []);
  const files = run.steps
    .filter((step) => 'to' in step || step.after.kind !== 'folder')
    .map(({ path }) => path);
  return {
    command: run.label,
    time: run.time,
    restored: files.filter((file) => !skipped.includes(file)).map((file) => ({ file, keys: [] })),
    skipped: files.filter((file) => skipped.includes(file)),
  };
}
