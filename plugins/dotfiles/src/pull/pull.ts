import type { Snapshot } from '../archive/snapshot.js';
import { compare, type Comparison, isDropped } from '../compare.js';
import { placeOf } from '../local/look.js';
import { type Ask, prune } from '../prune.js';
import { backupsOf, type Line } from '../report.js';
import { Runs } from '../runs.js';
import type { Sync } from '../sync.js';
import { clearing } from './changes.js';
import { install } from './install.js';
import { type Install, type Plan, planPull } from './plan.js';

export interface PullOptions {
  force: boolean;
  ask: Ask;
  show: (lines: Line[]) => void;
}

/** Gives the number of files that stay missing, because they were deleted here. */
export async function pull(
  sync: Sync,
  snapshot: Snapshot,
  { force, ask, show }: PullOptions,
): Promise<number> {
  const runs = new Runs(sync, 'pull');
  const lineOf = (state: string, name: string, reason?: string): Line => {
    return { state, path: sync.places.pathOf(name), reason };
  };
  const pass = async (): Promise<Comparison & Plan> => {
    const comparison = compare(sync, snapshot);
    const plan = { ...comparison, ...planPull(sync, comparison, force) };
    const done = sync.dryRun ? undefined : await install(sync, snapshot, plan, runs);
    const made = plan.installs.filter((each) => !done?.missed.has(each));
    show(
      made.map((each) => ({ ...lineOf(verbFor(each), each.name), backup: done?.backups.get(each.place) })),
    );
    for (const each of done?.missed ?? [])
      plan.conflicts.push({ ...each, reason: 'changed during the pull' });
    return plan;
  };
  const obstaclesOf = ({ conflicts }: Plan): string[] => [
    ...new Set(conflicts.flatMap((c) => c.obstacle ?? [])),
  ];

  const droppedBefore = new Set(sync.synced.dropped);
  let last = await pass();
  if (force && obstaclesOf(last).length > 0) {
    show(await clear(obstaclesOf(last), runs));
    last = sync.dryRun ? { ...last, conflicts: last.conflicts.filter((c) => !c.obstacle) } : await pass();
  }
  show([...snapshot.skipped].map(([name, reason]) => lineOf('skipped', name, reason)));
  const isNews = last.items.some((item) => isDropped(item) && !droppedBefore.has(item.name));
  if (isNews || last.items.some(({ standing }) => standing === 'obsolete')) {
    const removed = await prune(sync, snapshot, { ask, show, runs });
    // Where a file became a folder, or the reverse, the old one was in the way until now.
    if (removed && obstaclesOf(last).length > 0) last = await pass();
  }
  show(last.conflicts.map(({ name, reason }) => lineOf('conflict', name, reason)));
  return last.items.filter(({ standing }) => standing === 'deleted' && !force).length;
}

function verbFor({ standing, ours }: Install): string {
  return standing === 'conflict' ? 'replaced' : ours ? 'updated' : 'added';
}

async function clear(obstacles: string[], runs: Runs): Promise<Line[]> {
  const changes = obstacles.flatMap((path) => clearing(placeOf(path)));
  const backups = backupsOf(await runs.apply(changes));
  return changes.map(({ path }) => ({ state: 'replaced', path, backup: backups.get(path) }));
}
