import { fingerprint, type Snapshot } from '../archive/snapshot.js';
import { type Comparison, isDropped } from '../compare.js';
import { backupsOf } from '../report.js';
import type { Runs } from '../runs.js';
import type { Sync } from '../sync.js';
import { changesFor } from './changes.js';
import type { Install, Plan } from './plan.js';
import { receiptFor } from './receipt.js';

/** Carries out a plan. Gives the backup of each place, and the files that someone changed meanwhile. */
export async function install(
  sync: Sync,
  snapshot: Snapshot,
  plan: Comparison & Plan,
  runs: Runs,
): Promise<{ backups: Map<string, string>; missed: Set<Install> }> {
  const { state, synced } = sync;
  const changes = await changesFor(plan.installs, snapshot, plan.tree);
  if (changes.length > 0) changes.unshift(receiptFor(sync, plan.installs));
  record(sync, plan);
  synced.arriving = new Map(plan.installs.map(({ name, theirs }) => [name, theirs.version]));
  if (changes.length > 0) state.save();

  const outcome = await runs.apply(changes);
  const skipped = new Set(outcome.skipped);
  const missed = new Set(plan.installs.filter(({ place }) => skipped.has(place)));
  for (const each of plan.installs) if (!missed.has(each)) synced.base.set(each.name, each.theirs.version);
  synced.arriving.clear();
  synced.seen = fingerprint(snapshot.files);
  state.save();
  return { backups: backupsOf(outcome), missed };
}

/** Notes all that a pull has learnt, but for the files that it is yet to write. */
function record({ state, synced }: Sync, { items, tree, remoteRules, conflicts }: Comparison & Plan): void {
  state.rules = tree.rules;
  synced.rules = remoteRules;
  synced.dropped = new Set(items.filter(isDropped).map(({ name }) => name));
  for (const { name, standing, base, ours } of items) {
    const agreed = standing === 'same' ? ours?.version : base;
    if (agreed) synced.base.set(name, agreed);
    else synced.base.delete(name);
  }
  const earlier = synced.conflicts;
  synced.conflicts = new Map();
  for (const { name, ours, theirs } of conflicts) {
    if (!ours || !theirs) continue;
    const known = earlier.get(name);
    const now = { ours: ours.version, theirs: theirs.version };
    synced.conflicts.set(name, known?.theirs === now.theirs ? known : now);
  }
}
