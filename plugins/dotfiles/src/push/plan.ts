// Decides what becomes of this host's files in the remote. It changes nothing.
import { readFileSync } from 'node:fs';
import { fingerprint } from '../archive/snapshot.js';
import { compare, type Comparison, isDropped } from '../compare.js';
import { describeForm } from '../forms/stored.js';
import type { View } from '../forms/view.js';
import type { Item } from '../item.js';
import { LITTER, walk, whyHeld } from '../local/walk.js';
import { CONFIG, HOST_LOCAL, isTemplate, isWithin } from '../names.js';
import { type Line, lineOf } from '../report.js';
import { isTracked, roots } from '../rules.js';
import { usableKey } from '../secrets/key.js';
import type { Sync } from '../sync.js';

export const NO_PASSPHRASE = 'it needs the passphrase';
export const BROKEN_TEMPLATE = 'it does not parse';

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

export async function planPush(sync: Sync, view: View, force: boolean): Promise<PushPlan> {
  const { places, synced } = sync;
  const { layout } = view;
  const comparison = await compare(sync, view);
  const { items, tree } = comparison;
  const canEncrypt = usableKey(sync, view) !== undefined;
  const liquid = layout.results.size > 0 ? await import('../templates/liquid.js') : undefined;

  const decide = (item: Item): Decision => {
    const { name, standing, ours, theirs } = item;
    const decision = (take: Decision['take'], state?: string, reason?: string): Decision => {
      return { ...item, take, line: state ? lineOf(places, state, name, reason) : undefined };
    };
    const asItIs = theirs ? 'theirs' : 'neither';
    const isSecret = layout.formOf(name).secret;
    if (standing === 'forgotten') return decision('neither', 'forgotten');
    if (standing === 'skipped' && ours && item.base && ours.version !== item.base)
      return decision(asItIs, 'behind', item.reason);
    if (standing === 'locked' || standing === 'skipped') return decision(asItIs);
    if (standing === 'same' && (!theirs || view.files.get(name)?.stored === layout.storedName(name)))
      return decision(asItIs);
    if (standing === 'obsolete' && (!force || synced.dropped.has(name))) return decision('neither');
    if (item.wasFor && !theirs) return decision('neither');
    if ((!force || item.wasFor) && ['incoming', 'merging', 'conflict'].includes(standing))
      return decision(
        'theirs',
        'conflict',
        standing === 'merging' ? 'a pull merges it' : "the remote's side stays",
      );
    if (!ours) return decision('neither', 'deleted');
    if (!theirs && !isTracked(tree.rules, name)) return decision('neither');
    if (isSecret && !canEncrypt) return decision(asItIs, 'held', NO_PASSPHRASE);
    if (isTemplate(name) && !liquid?.isValid(readFileSync(places.pathOf(name))))
      return decision(asItIs, 'held', BROKEN_TEMPLATE);
    const reason = whyHeld(tree, name);
    if (reason) return decision(asItIs, theirs ? 'held' : 'behind', reason);
    // The line of a template says that it is one.
    const form = describeForm({ ...layout.formOf(name), template: false });
    return decision('ours', theirs ? 'changed' : 'new', form);
  };

  const compared = new Set(items.filter(({ ours }) => ours).map(({ name }) => name));
  const { files, barred } = walk(tree, roots(tree.rules), compared);
  for (const { name } of items) for (const found of [files, barred]) found.delete(name);
  const fresh = [...files].sort().map((name): Item => {
    return { name, standing: 'new', base: undefined, ours: tree.file(name), theirs: undefined };
  });
  const isWorthALine = ([name, reason]: [string, string]): boolean =>
    reason !== LITTER && (reason !== HOST_LOCAL || !isWithin(name, CONFIG));
  return {
    ...comparison,
    decisions: [...items, ...fresh].map(decide),
    barred: [...barred].filter(isWorthALine).map(([name, reason]) => lineOf(places, 'behind', name, reason)),
    movedOn: items.some((item) => isNews(sync, item)) && fingerprint(view.files) !== synced.seen,
  };
}

// A change that this host has made too, as in a push that was killed at its very end, is none.
function isNews({ synced }: Sync, item: Item): boolean {
  if (isDropped(item)) return !synced.dropped.has(item.name);
  return !['same', 'locked', 'skipped'].includes(item.standing) && item.theirs?.version !== item.base;
}
