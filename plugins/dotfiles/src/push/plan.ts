// Decides what the remote is to hold. It changes nothing.
import { fingerprint, type Snapshot } from '../archive/snapshot.js';
import { compare, type Comparison, isDropped, type Item } from '../compare.js';
import { walk, whyHeld } from '../local/walk.js';
import { CONFIG, HOST_LOCAL, isWithin } from '../names.js';
import type { Line } from '../report.js';
import { isTracked, roots } from '../rules.js';
import type { Sync } from '../sync.js';

export interface Decision extends Item {
  /** Whose version the remote gets. With neither, it has no such file. */
  take: 'ours' | 'theirs' | 'neither';
  /** What to tell the user, if anything. */
  line?: Line | undefined;
}

export interface PushPlan extends Comparison {
  decisions: Decision[];
  /** What can never travel. */
  barred: Line[];
  /** Whether the remote has changes that no pull has seen. */
  movedOn: boolean;
}

export function planPush(sync: Sync, snapshot: Snapshot, force: boolean): PushPlan {
  const { places, synced } = sync;
  const comparison = compare(sync, snapshot, !force);
  const { items, tree } = comparison;

  const decide = (item: Item): Decision => {
    const { name, standing, ours, theirs } = item;
    const decision = (take: Decision['take'], state?: string, reason?: string): Decision => {
      return { ...item, take, line: state ? { state, path: places.pathOf(name), reason } : undefined };
    };
    if (standing === 'same') return decision(theirs ? 'theirs' : 'neither');
    if (standing === 'forgotten') return decision('neither', 'forgotten');
    if (standing === 'obsolete' && (!force || synced.dropped.has(name))) return decision('neither');
    if (!force && (standing === 'incoming' || (standing === 'conflict' && !isSettled(sync, item))))
      return decision('theirs', 'conflict', "the remote's side stays");
    if (!ours) return decision('neither', 'deleted');
    if (!theirs && !isTracked(tree.rules, name)) return decision('neither');
    const reason = whyHeld(tree, name);
    if (reason) return theirs ? decision('theirs', 'held', reason) : decision('neither', 'behind', reason);
    return decision('ours', theirs ? 'changed' : 'new');
  };

  const { files, barred } = walk(tree, roots(tree.rules));
  for (const { name } of items) files.delete(name);
  const fresh = [...files].sort().map((name): Item => {
    return { name, standing: 'new', base: undefined, ours: tree.file(name), theirs: undefined };
  });
  return {
    ...comparison,
    decisions: [...items, ...fresh].map(decide),
    barred: [...barred]
      .filter(([name, reason]) => reason !== HOST_LOCAL || !isWithin(name, CONFIG))
      .map(([name, reason]) => ({ state: 'behind', path: places.pathOf(name), reason })),
    movedOn: fingerprint(snapshot.files) !== synced.seen && items.some((item) => isNews(sync, item)),
  };
}

/** A conflict is settled once the user has edited the file after a pull named it. */
export function isSettled({ synced }: Sync, { name, ours, theirs }: Item): boolean {
  const named = synced.conflicts.get(name);
  return named !== undefined && named.theirs === theirs?.version && named.ours !== ours?.version;
}

// A change that this host has made too, as in a push that was killed at its very end, is none.
function isNews({ synced }: Sync, item: Item): boolean {
  if (isDropped(item)) return !synced.dropped.has(item.name);
  return item.standing !== 'same' && item.theirs?.version !== item.base;
}
