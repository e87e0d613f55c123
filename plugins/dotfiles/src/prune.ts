import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { followLinks } from '@myshell/lib/atomic';
import type { Change } from '@myshell/lib/journal/changes';
import { counted } from '@myshell/lib/text';
import { compare, type Comparison } from './compare.js';
import type { View } from './forms/view.js';
import { keepOurs } from './history/keep.js';
import type { Item } from './item.js';
import { lstat, placeOf } from './local/look.js';
import { unmanagedIn } from './local/unmanaged.js';
import { isWithin } from './names.js';
import type { Places } from './places.js';
import { boundsOf } from './pull/plan.js';
import { isRcFile, keepingOurBlock } from './rc.js';
import { backupsOf, type Line, lineOf as lineAt } from './report.js';
import { Runs } from './runs.js';
import type { Sync } from './sync.js';
import { linkTarget } from './version.js';

export type Ask = (question: string) => Promise<boolean>;

interface PruneOptions {
  ask: Ask;
  show: (lines: Line[]) => void;
  runs?: Runs;
}

/** Lists what the remote has dropped, and deletes it if the user agrees. Gives whether any file went. */
export async function prune(sync: Sync, view: View, options: PruneOptions): Promise<boolean> {
  const { ask, show, runs = new Runs(sync, 'prune') } = options;
  const { places } = sync;
  const lineOf = (state: string, name: string): Line => lineAt(places, state, name);
  const comparison = await compare(sync, view);
  const listed = removable(sync, comparison);
  const edited = comparison.items.filter(({ standing }) =>
    ['edited', 'changed', 'merging', 'conflict'].includes(standing),
  );
  show([
    ...edited.map(({ name, theirs }) => ({
      ...lineOf('edited', name),
      reason: theirs ? undefined : DROPPED,
    })),
    ...unmanagedIn(comparison).map((name) => lineOf('unmanaged', name)),
    ...listed.map(({ name }) => lineOf('obsolete', name)),
  ]);
  if (listed.length === 0 || sync.dryRun) return false;
  if (!(await ask(`Delete ${counted(listed.length, 'obsolete file')}?`))) return false;

  // The answer may have taken a while.
  const kept = listed.flatMap(({ name, base }) => {
    const file = comparison.tree.file(name);
    return file && file.version === base
      ? [{ ...keepOurs(sync, name, file), ...view.layout.formOf(name) }]
      : [];
  });
  sync.history.record('deleted', kept);
  const names = kept.map(({ name }) => name);
  for (const name of names) sync.synced.dropped.add(name);
  sync.state.save();
  const changes = new Map(names.map((name) => [name, removal(name, placeOf(places.pathOf(name)))]));
  const outcome = await runs.apply([...changes.values(), ...emptiedBy([...changes.values()], places)]);
  const [backups, skipped] = [backupsOf(outcome), new Set(outcome.skipped)];
  const made = [...changes].filter(([, { path }]) => !skipped.has(path));
  show(made.map(([name, { path }]) => ({ ...lineOf('removed', name), backup: backups.get(path) })));
  return made.length > 0;
}

const DROPPED = 'the remote has dropped it';

// Through a link, or where letter case does not count, the old name may be the very file that the new one is.
function removable(sync: Sync, { items }: Comparison): Item[] {
  const obsolete = items.filter(({ standing }) => standing === 'obsolete');
  if (obsolete.length === 0) return [];
  const isInside = boundsOf(sync);
  const pathOf = ({ name }: Item): string => sync.places.pathOf(name);
  const placesOf = (item: Item): string[] =>
    linkTarget(item.ours?.version)
      ? [placeOf(pathOf(item))]
      : [placeOf(pathOf(item)), followLinks(pathOf(item))];
  const inUse = new Set(items.filter(({ ours, theirs }) => ours && theirs).flatMap(placesOf));
  return obsolete.filter((item) => {
    const place = (lstat(pathOf(item))?.isSymbolicLink() ? placeOf : followLinks)(pathOf(item));
    return isInside(place) && !inUse.has(place);
  });
}

// An rc file keeps the block that loads myshell.
function removal(name: string, path: string): Change {
  const block =
    isRcFile(name) && lstat(path)?.isFile() && keepingOurBlock(Buffer.alloc(0), readFileSync(path));
  return block && block.length > 0 ? { type: 'write', path, content: block } : { type: 'remove', path };
}

/** The folders that these changes leave empty, innermost first. */
function emptiedBy(changes: Change[], { home, dirs }: Places): Change[] {
  const [top, config] = [followLinks(home), followLinks(dirs.config)];
  const gone = new Set(changes.filter(({ type }) => type === 'remove').map(({ path }) => path));
  const candidates = new Set<string>();
  const mayGo = (folder: string): boolean =>
    [top, config].some((bound) => isWithin(folder, bound)) && folder !== top && folder !== config;
  for (const path of gone)
    for (let above = dirname(path); mayGo(above); above = dirname(above)) candidates.add(above);

  const removals: Change[] = [];
  for (const folder of [...candidates].sort().reverse()) {
    if (!readdirSync(folder).every((child) => gone.has(join(folder, child)))) continue;
    gone.add(folder);
    removals.push({ type: 'remove', path: folder });
  }
  return removals;
}
