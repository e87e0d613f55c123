// The three-way decision, which pull, push, prune and status all go by.
import { Layout } from './forms/layout.js';
import type { View } from './forms/view.js';
import type { Item, Standing } from './item.js';
import { isUntouched } from './local/starter.js';
import { Tree } from './local/tree.js';
import { CONFIG, isTemplate, isWithin, liveName } from './names.js';
import { ruleFor } from './rules.js';
import { isAuthorizedKeys, ONLY_WHEN_NAMED, privateHalfOf, STAYS_WITH_KEY } from './secrets/ssh.js';
import type { Sync } from './sync.js';
import type { Version } from './version.js';

export interface Comparison {
  items: Item[];
  tree: Tree;
}

/** Compares every file that the remote has or had for this host. */
export async function compare(sync: Sync, view: View): Promise<Comparison> {
  const { places, state, synced } = sync;
  const { layout, files, locked } = view;
  // A file that is no longer made from a template goes on from its last result.
  const bases = state.results.size > 0 ? new Map([...state.results, ...synced.base]) : synced.base;
  const tree = new Tree(places, layout, bases, files);
  const remoteLayout = new Layout(view.remoteRules, sync.host);
  // A config dir that is gone as a whole was wiped, or is sought elsewhere. Neither should reach other hosts.
  const hasConfig = tree.stat(CONFIG) !== undefined;

  const itemOf = (name: string): Item => {
    const theirs = files.get(name);
    if (places.isReserved(name)) return { name, standing: 'same', base: undefined, ours: undefined, theirs };
    const ours = tree.file(name);
    let base = bases.get(name);
    if (ours && ours.version === synced.arriving.get(name)) base = ours.version;
    // A file that was pruned is installed again if it returns, and a remote that is made anew drops nothing.
    if (synced.dropped.has(name) ? !ours : !view.snapshot.archive) base = undefined;
    if ((!hasConfig && isWithin(name, CONFIG)) || (!ours && isTemplate(name))) base = undefined;
    const pattern = layout.patternOf(name);
    const isNewSlot = pattern !== undefined && !theirs && pattern !== remoteLayout.patternOf(name);
    if (isNewSlot) base = undefined;

    const item: Item = { name, base, ours, theirs, standing: decide(base, ours?.version, theirs?.version) };
    if ((theirs ?? locked.has(name)) && ruleFor(layout.here, name) === 'forget')
      return { ...item, standing: 'forgotten' };
    if (locked.has(name)) return { ...item, standing: 'locked' };
    if (item.standing === 'same') return item;
    const reason = theirs && whyHostsOwn(name, tree, view);
    if (reason) return { ...item, standing: 'skipped', reason };
    if (item.standing === 'conflict' && !base && isUntouched(tree, name))
      return { ...item, standing: 'incoming' };
    const wasFor = base && synced.patterns.get(liveName(name));
    return wasFor && wasFor !== pattern ? leftBehind(item, wasFor) : item;
  };

  const names = new Set([...files.keys(), ...locked.keys(), ...bases.keys(), ...synced.arriving.keys()]);
  const travelling = [...names].filter((name) => layout.sourceOf(liveName(name)) === name);
  const items = travelling.sort().map(itemOf);
  if (!sync.dryRun) places.digests.save();
  return { items: await withMerges(sync, view, items), tree };
}

export function decide(base?: Version, ours?: Version, theirs?: Version): Standing {
  if (ours === theirs) return 'same';
  if (!theirs) return !base ? 'new' : ours === base ? 'obsolete' : 'edited';
  if (theirs === base) return ours ? 'changed' : 'deleted';
  return !ours || ours === base ? 'incoming' : 'conflict';
}

export function isDropped({ standing }: Item): boolean {
  return standing === 'obsolete' || standing === 'edited';
}

function whyHostsOwn(name: string, tree: Tree, view: View): string | undefined {
  if (isAuthorizedKeys(name) && !tree.rules.has(name)) return ONLY_WHEN_NAMED;
  const key = privateHalfOf(name);
  return key && !view.files.has(key) && tree.holdsPrivateKey(key) ? STAYS_WITH_KEY : undefined;
}

// The host has another name now, or the version for it was dropped.
function leftBehind(item: Item, wasFor: string): Item {
  const { base, ours, theirs } = item;
  if (!ours || ours.version === base) return { ...item, wasFor, standing: theirs ? 'incoming' : 'obsolete' };
  return {
    ...item,
    wasFor,
    standing: theirs ? 'conflict' : 'edited',
    reason: `yours was the version for ${wasFor}`,
  };
}

async function withMerges(sync: Sync, view: View, items: Item[]): Promise<Item[]> {
  // With no base there is only this to find: that the user has since taken their lines into ours.
  const wasEdited = ({ name, ours }: Item): boolean =>
    (sync.synced.conflicts.get(name)?.ours ?? ours?.version) !== ours?.version;
  const open = items.filter(
    (item) => item.standing === 'conflict' && !item.wasFor && (item.base ?? wasEdited(item)),
  );
  if (open.length === 0) return items;
  const { mayMerge, merge } = await import('./merge/merge.js');
  const contents = await view.read(open.filter(mayMerge).map(({ name }) => name));
  const merged = [];
  for (const item of items) {
    const theirs = contents.get(item.name);
    merged.push(theirs ? await merge(sync, item, theirs) : item);
  }
  return merged;
}
