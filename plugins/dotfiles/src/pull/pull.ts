import type { Snapshot } from '../archive/snapshot.js';
import { compare, type Comparison, isDropped } from '../compare.js';
import { rememberOthers } from '../forms/others.js';
import { View } from '../forms/view.js';
import { isTemplate } from '../names.js';
import { type Ask, prune } from '../prune.js';
import { type Line, lineOf } from '../report.js';
import { Runs } from '../runs.js';
import { remoteKey } from '../secrets/key.js';
import type { Sync } from '../sync.js';
import { applyTemplates, sweepTemplates } from '../templates/apply.js';
import type { Content } from '../version.js';
import { install } from './install.js';
import { obstaclesOf, type Plan, planPull } from './plan.js';
import { clear, linesFor } from './write.js';

export interface PullOptions {
  force: boolean;
  /** Asks for the passphrase even if the user has declined before. */
  unlock?: boolean;
  ask: Ask;
  show: (lines: Line[]) => void;
}

/** Gives the number of files that stay missing, because they were deleted here. */
export async function pull(sync: Sync, snapshot: Snapshot, options: PullOptions): Promise<number> {
  const { force, ask, show } = options;
  const { places, synced, dryRun } = sync;
  const runs = new Runs(sync, 'pull');
  const view = await openView(sync, snapshot, options.unlock ?? false);
  const pass = async (): Promise<Comparison & Plan> => {
    const comparison = await compare(sync, view);
    const plan = { ...comparison, ...planPull(sync, comparison, { force }) };
    show(linesFor(sync, plan.installs, dryRun ? undefined : await install(sync, view, plan, runs)));
    return plan;
  };

  const droppedBefore = new Set(synced.dropped);
  if (!dryRun) await rememberOthers(sync, view);
  let last = await pass();
  if (force && obstaclesOf(last).length > 0) {
    show(await clear(obstaclesOf(last), runs));
    last = dryRun ? { ...last, conflicts: last.conflicts.filter((c) => !c.obstacle) } : await pass();
  }
  show([...snapshot.skipped].map(([name, reason]) => lineOf(places, 'skipped', name, reason)));
  const apart = last.items.filter(({ standing }) => standing === 'locked' || standing === 'skipped');
  show(apart.map(({ name, standing, reason }) => lineOf(places, standing, name, reason)));
  const isNews = last.items.some((item) => isDropped(item) && !droppedBefore.has(item.name));
  if (isNews || last.items.some(({ standing }) => standing === 'obsolete')) {
    const removed = await prune(sync, view, { ask, show, runs });
    // Where a file became a folder, or the reverse, the old one was in the way until now.
    if (removed && obstaclesOf(last).length > 0) last = await pass();
  }

  const incoming = dryRun ? await incomingTemplates(view, last) : undefined;
  show(await applyTemplates(sync, view.layout, runs, { force, incoming }));
  if (!dryRun) sweepTemplates(sync, view.layout);
  show(last.conflicts.map(({ name, reason }) => lineOf(places, 'conflict', name, reason)));
  return last.items.filter(({ standing }) => standing === 'deleted' && !force).length;
}

async function openView(sync: Sync, snapshot: Snapshot, unlock: boolean): Promise<View> {
  const { synced, keyring } = sync;
  const view = await View.open(sync, snapshot);
  const key = remoteKey(sync, view);
  if (view.locked.size === 0 || sync.dryRun || (synced.declinedKey === key && !unlock)) return view;
  if (await view.unlock(true)) return View.open(sync, snapshot);
  if (keyring.wasDeclined) synced.declinedKey = key;
  return view;
}

async function incomingTemplates(view: View, { installs }: Plan): Promise<Map<string, Content>> {
  const templates = installs.filter(({ name }) => isTemplate(name));
  const contents = await view.read(templates.map(({ name }) => name));
  return new Map(
    templates.map(({ name, merged, theirs }) => [
      name,
      merged ?? { content: contents.get(name) ?? Buffer.alloc(0), mode: theirs.mode },
    ]),
  );
}
