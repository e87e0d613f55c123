// Writes files into their places through the journal, and keeps what they replace in the history.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Change } from '@myshell/lib/journal/changes';
import { isAlwaysPrivate } from '@myshell/lib/secrets';
import { contentOf, type Kept } from '../history/history.js';
import { keepOurs } from '../history/keep.js';
import { lstat, placeOf, stat } from '../local/look.js';
import { ancestors, isTemplate, isWithin } from '../names.js';
import { isRcFile, keepingOurBlock } from '../rc.js';
import { backupsOf, type Line, lineOf } from '../report.js';
import type { Runs } from '../runs.js';
import type { Site } from '../sync.js';
import { linkTarget } from '../version.js';
import type { Install } from './plan.js';

export interface Written {
  /** The file that holds what each place held. */
  backups: Map<string, string>;
  /** The names that someone changed meanwhile, and that were left alone. */
  missed: Set<string>;
}

interface WriteOptions {
  runs: Runs;
  /** What undo needs beside the files. */
  receipt: Change;
  /** Whether a folder that is missing is made for its owner alone. */
  isPrivate?: (name: string) => boolean;
  more?: Change[];
}

/** `contents` has what each install is to hold, unless that is merged. */
export async function write(
  site: Site,
  installs: Install[],
  contents: ReadonlyMap<string, Kept>,
  { runs, receipt, isPrivate = isAlwaysPrivate, more = [] }: WriteOptions,
): Promise<Written> {
  const { history } = site;
  if (installs.length === 0) return { backups: new Map(), missed: new Set() };
  const replaced = installs.flatMap(({ name, base, ours }) =>
    ours && (ours.version !== base || !history.has(base)) ? [keepOurs(site, name, ours)] : [],
  );
  history.record('replaced', replaced);

  const merges = new Map<string, Kept>();
  for (const { name, merged } of installs)
    if (merged) merges.set(name, history.keep(name, merged.content, merged.mode));
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Node has no other way to read it.
  const umask = process.umask();
  const changes = installs.flatMap((install) => {
    const file = merges.get(install.name) ?? contents.get(install.name);
    return file ? [changeFor(site, install, file, umask)] : [];
  });
  const outcome = await runs.apply([
    receipt,
    ...privateFolders(site, installs, isPrivate),
    ...changes,
    ...more,
  ]);

  const skipped = new Set(outcome.skipped);
  const missed = new Set(installs.filter(({ place }) => skipped.has(place)).map(({ name }) => name));
  history.record(
    'merged',
    [...merges.values()].filter(({ name }) => !missed.has(name)),
  );
  return { backups: backupsOf(outcome), missed };
}

/** What became of each install. Without `written`, what would. */
export function linesFor({ places }: Site, installs: Install[], written?: Written): Line[] {
  return installs.map(({ name, standing, ours, merged, place }) => {
    if (written?.missed.has(name)) return lineOf(places, 'conflict', name, 'changed meanwhile');
    const verb = merged ? 'merged' : !ours ? 'added' : standing === 'incoming' ? 'updated' : 'replaced';
    return { ...lineOf(places, verb, name), backup: written?.backups.get(place) };
  });
}

/** Removes what stands where files are to go: a file, a link, or a folder with all that is in it. */
export async function clear(obstacles: string[], runs: Runs): Promise<Line[]> {
  const clearing = (path: string): Change[] => {
    const children = lstat(path)?.isDirectory() ? readdirSync(path) : [];
    return [...children.flatMap((child) => clearing(join(path, child))), { type: 'remove', path }];
  };
  const changes = obstacles.flatMap((path) => clearing(placeOf(path)));
  const backups = backupsOf(await runs.apply(changes));
  return changes.map(({ path }) => ({ state: 'replaced', path, backup: backups.get(path) }));
}

function changeFor({ history }: Site, { name, ours, place }: Install, file: Kept, umask: number): Change {
  const target = linkTarget(file.version);
  if (target) return { type: 'link', path: place, target };
  const replaced = ours && !linkTarget(ours.version) ? ours : undefined;
  const from = history.contents.pathOf(contentOf(file));
  const content =
    replaced && isRcFile(name) ? keepingOurBlock(readFileSync(from), readFileSync(place)) : { from };
  // What is private on either side stays so, and nothing becomes another's to write.
  const allowed = replaced && !(replaced.mode & 0o077) ? 0o700 : 0o755 & ~umask;
  return { type: 'write', path: place, content, mode: (file.mode & allowed) | 0o400, replaceLink: true };
}

function privateFolders(
  { places }: Site,
  installs: Install[],
  isPrivate: (name: string) => boolean,
): Change[] {
  const folders = new Set<string>();
  for (const { name } of installs) {
    if (isTemplate(name)) continue;
    const path = places.pathOf(name);
    for (const folder of ancestors(name)) if (isWithin(path, places.pathOf(folder))) folders.add(folder);
  }
  return [...folders]
    .sort()
    .filter((name) => isPrivate(name) && !stat(places.pathOf(name)))
    .map((name) => ({ type: 'mkdir', path: places.pathOf(name), mode: 0o700 }));
}
