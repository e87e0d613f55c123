import type { Change } from '@myshell/lib/journal/changes';
import { fingerprint } from '../archive/snapshot.js';
import { type Comparison, isDropped } from '../compare.js';
import type { View } from '../forms/view.js';
import { keepTheirs, recordPulled } from '../history/keep.js';
import type { Item } from '../item.js';
import { isUntouched, STARTER } from '../local/starter.js';
import type { Tree } from '../local/tree.js';
import { CONFIG, liveName, templateName } from '../names.js';
import type { Runs } from '../runs.js';
import { agree } from '../state.js';
import type { Sync } from '../sync.js';
import type { Version } from '../version.js';
import type { Install, Plan } from './plan.js';
import { pullReceipt } from './receipt.js';
import { write, type Written } from './write.js';

/** Carries out a plan, and notes all that the pull has learnt. */
export async function install(sync: Sync, view: View, plan: Comparison & Plan, runs: Runs): Promise<Written> {
  const receipt = pullReceipt(sync, plan.installs);
  await recordNewlyAgreed(sync, view, plan.items);
  record(sync, view, plan);
  const written = await takeTheirs(sync, view, plan, runs, receipt);
  sync.synced.seen = fingerprint(view.files);
  sync.state.save();
  return written;
}

/** Writes the remote's side of some files, or the merge, and makes that side their base. */
export async function takeTheirs(
  sync: Sync,
  view: View,
  { installs, tree }: Comparison & Plan,
  runs: Runs,
  receipt = pullReceipt(sync, installs),
): Promise<Written> {
  const { state, synced } = sync;
  const kept = await keepTheirs(
    sync,
    view,
    installs.map(({ name }) => name),
  );
  synced.arriving = new Map(installs.map(({ name, theirs }) => [name, theirs.version]));
  if (installs.length > 0) state.save();

  const isPrivate = (name: string): boolean => view.snapshot.isPrivate(name);
  const written = await write(sync, installs, kept, {
    runs,
    receipt,
    isPrivate,
    more: shadowingStarter(installs, view, tree),
  });
  for (const name of written.missed) kept.delete(name);
  if (kept.size > 0) recordPulled(sync, view, kept.values());
  for (const { name, version } of kept.values()) {
    agree(synced, name, version, view.layout.patternOf(name));
    synced.conflicts.delete(name);
  }
  synced.arriving.clear();
  return written;
}

/** The version that both sides have without any file being written. */
export function agreedVersion({ standing, base, ours }: Item): Version | undefined {
  return standing === 'same' ? ours?.version : base;
}

/** Adds to the history what becomes the base without being written, as after `tar x` or an upgrade. */
export async function recordNewlyAgreed(sync: Sync, view: View, items: Item[]): Promise<void> {
  const { synced } = sync;
  const isNew = (item: Item): boolean =>
    item.theirs !== undefined &&
    item.theirs.version === agreedVersion(item) &&
    (!synced.hasHistory || synced.base.get(item.name) !== item.theirs.version);
  const names = items.filter(isNew).map(({ name }) => name);
  if (names.length > 0) recordPulled(sync, view, (await keepTheirs(sync, view, names)).values());
  synced.hasHistory = true;
}

/** Hands each file's base over between the template and the file itself, where it has become or ceased to be one. */
export function handOverBases({ state, synced }: Sync, { results }: View['layout']): void {
  for (const name of results) {
    const base = synced.base.get(name);
    if (base && !state.results.has(name)) state.results.set(name, base);
    synced.base.delete(name);
  }
  for (const name of state.results.keys()) {
    if (results.has(name)) continue;
    state.results.delete(name);
    synced.base.delete(templateName(name));
  }
}

function record(sync: Sync, view: View, { items, conflicts }: Comparison & Plan): void {
  const { state, synced } = sync;
  state.rules = view.layout.rules;
  synced.rules = view.remoteRules;
  synced.dropped = new Set(items.filter(isDropped).map(({ name }) => name));
  for (const item of items) {
    const { name, standing } = item;
    const pattern = ['same', 'changed'].includes(standing)
      ? view.layout.patternOf(name)
      : synced.patterns.get(liveName(name));
    agree(synced, name, agreedVersion(item), pattern);
  }
  handOverBases(sync, view.layout);
  const earlier = synced.conflicts;
  synced.conflicts = new Map();
  for (const { name, ours, theirs } of conflicts) {
    if (!ours || !theirs) continue;
    const known = earlier.get(name);
    const now = { ours: ours.version, theirs: theirs.version };
    synced.conflicts.set(name, known?.theirs === now.theirs ? known : now);
  }
}

// config.yaml is read first, so the starter would hide a config that comes under another extension.
function shadowingStarter(installs: Install[], view: View, tree: Tree): Change[] {
  const arrives = installs.some(({ name }) =>
    [`${CONFIG}/config.yml`, `${CONFIG}/config.json`].includes(name),
  );
  if (!arrives || view.files.has(STARTER) || !isUntouched(tree, STARTER)) return [];
  return [{ type: 'remove', path: tree.places.pathOf(STARTER) }];
}
