// The three-way decision, which pull, push, prune and status all go by.
import type { Snapshot } from './archive/snapshot.js';
import { isUntouched } from './local/starter.js';
import { type LocalFile, Tree } from './local/tree.js';
import { CONFIG, isWithin } from './names.js';
import { covering, mergeRules, ruleFor, type Rules } from './rules.js';
import type { Sync } from './sync.js';
import type { Version, Versioned } from './version.js';

export type Standing =
  | 'same'
  /** Only the remote has changed it. */
  | 'incoming'
  /** Only this host has. */
  | 'new'
  | 'changed'
  | 'deleted'
  | 'forgotten'
  /** Both have. */
  | 'conflict'
  /** The remote has dropped it, and here it is unchanged, or not. */
  | 'obsolete'
  | 'edited';

export interface Item {
  name: string;
  standing: Standing;
  base: Version | undefined;
  ours: LocalFile | undefined;
  theirs: Versioned | undefined;
}

export interface Comparison {
  items: Item[];
  /** It goes by the merged rules. */
  tree: Tree;
  remoteRules: Rules;
}

/** Compares every file that the remote has or had. */
export function compare({ places, state, synced }: Sync, snapshot: Snapshot, merge = true): Comparison {
  // A remote that was made by hand has no rules, and so takes none away.
  const remoteRules = covering(snapshot.rules ?? synced.rules, snapshot.files.keys());
  const rules = merge ? mergeRules(synced.rules, state.rules, remoteRules) : new Map(state.rules);
  const tree = new Tree(places, rules, synced.base, snapshot.files);

  // A config dir that is gone as a whole was wiped, or is sought elsewhere. Neither should reach other hosts.
  const hasConfig = tree.stat(CONFIG) !== undefined;

  const itemOf = (name: string): Item => {
    const theirs = snapshot.files.get(name);
    if (places.isReserved(name)) return { name, standing: 'same', base: undefined, ours: undefined, theirs };
    const ours = tree.file(name);
    let base = synced.base.get(name);
    if (ours && ours.version === synced.arriving.get(name)) base = ours.version;
    // A file that was pruned is installed again if it returns, and a remote that has vanished drops nothing.
    if (synced.dropped.has(name) ? !ours : !snapshot.archive) base = undefined;
    if (!hasConfig && isWithin(name, CONFIG)) base = undefined;

    let standing = decide(base, ours?.version, theirs?.version);
    if (standing === 'conflict' && !base && isUntouched(tree, name)) standing = 'incoming';
    if (theirs && ruleFor(rules, name) === 'forget') standing = 'forgotten';
    return { name, standing, base, ours, theirs };
  };
  const names = new Set([...snapshot.files.keys(), ...synced.base.keys(), ...synced.arriving.keys()]);
  return { items: [...names].sort().map(itemOf), tree, remoteRules };
}

function decide(base?: Version, ours?: Version, theirs?: Version): Standing {
  if (ours === theirs) return 'same';
  if (!theirs) return !base ? 'new' : ours === base ? 'obsolete' : 'edited';
  if (theirs === base) return ours ? 'changed' : 'deleted';
  return !ours || ours === base ? 'incoming' : 'conflict';
}

export function isDropped({ standing }: Item): boolean {
  return standing === 'obsolete' || standing === 'edited';
}
