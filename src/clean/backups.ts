// The old runs of every journal in the state dir, the plugins' too.
import { existsSync, lstatSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { readRun, runFolders } from '../config/journal-runs.js';
import { stateDir } from '../config/paths.js';
import { digest } from '../lib/digest.js';
import { messageOf } from '../lib/errors.js';
import { tildify } from '../lib/home.js';
import { entryAt } from '../lib/journal/entries.js';
import type { Run } from '../lib/journal/journal.js';
import { counted } from '../lib/text.js';
import { formerCopiesDir } from '../plugins/store.js';
import { type Leftover, modifiedAt, pathsIn } from './leftover.js';

const DEEPEST = 5;
const FILES_NAMED = 3;

export function oldBackups(cutoff: number): Leftover[] {
  return journalsBelow(stateDir(), DEEPEST).flatMap((journal) => oldRunsOf(journal, cutoff));
}

function journalsBelow(dir: string, depth: number): string[] {
  if (depth < 0 || dir === formerCopiesDir()) return [];
  const isRun = (folder: string): boolean =>
    existsSync(join(folder, 'files')) && [join(folder, 'journal.json'), join(dir, 'lock')].some(existsSync);
  if (runFolders(dir).some(isRun)) return [dir];
  return pathsIn(dir)
    .filter((path) => lstatSync(path, { throwIfNoEntry: false })?.isDirectory())
    .flatMap((path) => journalsBelow(path, depth - 1));
}

function oldRunsOf(journal: string, cutoff: number): Leftover[] {
  const folders = runFolders(journal);
  const old = folders.flatMap((folder) => {
    const run = tryToRead(folder);
    return run !== 'newer' && mayGo(journal, folder, run, cutoff) ? [{ folder, run }] : [];
  });
  const staying = folders.filter((folder) => !old.some((one) => one.folder === folder));
  const keptContents = new Set(
    staying.flatMap((folder) => pathsIn(join(folder, 'files')).map((file) => basename(file))),
  );
  // Without its list, nothing is known of what a run holds.
  const judged = old.map(({ folder, run }) => ({
    folder,
    lost: run ? onlyCopiesIn(run, keptContents) : [folder],
  }));

  const owner = relative(stateDir(), journal).replace(/^plugins\/([^/]+).*/, '$1');
  return [false, true].flatMap((onlyCopy) => {
    const runs = judged.filter(({ lost }) => lost.length > 0 === onlyCopy);
    const files = [...new Set(runs.flatMap(({ lost }) => lost))].map(tildify);
    const more = files.length > FILES_NAMED ? ` and ${files.length - FILES_NAMED} more` : '';
    const holding = onlyCopy
      ? `, with earlier versions of ${files.slice(0, FILES_NAMED).join(', ')}${more}`
      : '';
    const what = `${owner}: ${counted(runs.length, 'backup')}${holding}`;
    // Oldest first, so that an interruption leaves the newest to be undone.
    const paths = runs.map(({ folder }) => folder).reverse();
    return runs.length > 0 ? [{ what, onlyCopy, paths, lock: join(journal, 'lock') }] : [];
  });
}

function tryToRead(folder: string): Run | 'newer' | undefined {
  try {
    const run = readRun(folder);
    return Array.isArray(run?.steps) ? run : undefined;
  } catch (error) {
    return messageOf(error).includes('newer myshell') ? 'newer' : undefined;
  }
}

function mayGo(journal: string, folder: string, run: Run | undefined, cutoff: number): boolean {
  if (!run) return modifiedAt(folder) < cutoff;
  // `setup --remove` learns from its runs which files it made.
  if (journal === join(stateDir(), 'setup') && run.state !== 'undone') return false;
  // A run that was killed half-way is finished from its backups.
  return ['applied', 'undone'].includes(run.state) && Date.parse(run.time) < cutoff;
}

/** The files whose content before the run is neither in its place again nor in a run that stays. */
function onlyCopiesIn({ steps }: Run, keptContents: Set<string>): string[] {
  return steps.flatMap((step) => {
    if ('to' in step || step.before.kind !== 'file') return [];
    const content = step.before.digest;
    return content === digest('') || keptContents.has(content) || content === digestAt(step.path)
      ? []
      : [step.path];
  });
}

function digestAt(path: string): string | undefined {
  try {
    const entry = entryAt(path);
    return entry.kind === 'file' ? entry.digest : undefined;
  } catch {
    // What cannot be read is no copy.
    return undefined;
  }
}
