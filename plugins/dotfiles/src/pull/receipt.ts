// A run that changes the sync state starts by writing what that was, so that undo can put it back too.
// Undoing the run brings back the receipt of the one before it.
import { join } from 'node:path';
import type { Change } from '@myshell/lib/journal/changes';
import { readStored } from '@myshell/lib/stored';
import type { Rule } from '../rules.js';
import type { Site, Sync } from '../sync.js';
import type { Version, Versioned } from '../version.js';

const FORMAT = 1;

/** What some keys of a map held. Null stands for nothing. */
export type Earlier<T> = [name: string, value: T | null][];

export interface Receipt {
  /** The remote that `base`, `dropped` and `patterns` are about. Empty where there is none. */
  remote: string;
  base: Earlier<Version>;
  /** The base of the files that the remote had dropped. */
  dropped: [name: string, version: Version][];
  patterns?: [name: string, pattern: string][];
  results?: Earlier<Version>;
  rules?: Earlier<Rule>;
  outbox?: Earlier<Versioned>;
}

export function receiptFile({ places }: Site): string {
  return join(places.dirs.state, 'last-pull.json');
}

export function receiptFor(site: Site, receipt: Partial<Receipt> = {}): Change {
  const content = JSON.stringify({ format: FORMAT, remote: '', base: [], dropped: [], ...receipt });
  return { type: 'write', path: receiptFile(site), content, mode: 0o600 };
}

export function pullReceipt(
  sync: Sync,
  items: { name: string; base: Version | undefined }[],
  more: Partial<Receipt> = {},
): Change {
  const { base, dropped, patterns } = sync.synced;
  return receiptFor(sync, {
    remote: sync.address.key,
    base: items.map(({ name, base }) => [name, base ?? null]),
    dropped: [...base].filter(([name]) => dropped.has(name)),
    patterns: [...patterns],
    ...more,
  });
}

/** What `before` held, wherever `after` differs from it. */
export function earlierOf<T>(before: ReadonlyMap<string, T>, after: ReadonlyMap<string, T>): Earlier<T> {
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((name) => before.get(name) !== after.get(name))
    .map((name) => [name, before.get(name) ?? null]);
}

/** Makes the last pull's changes news again: a pull brings them, and a push refuses to drop them. */
export function restoreState(site: Site): void {
  const { state } = site;
  const receipt = readStored(receiptFile(site), FORMAT) as Receipt | undefined;
  if (!receipt) return;
  putBack(state.results, receipt.results);
  putBack(state.rules, receipt.rules);
  putBack(state.outbox, receipt.outbox);
  if (receipt.remote) {
    const synced = state.with(receipt.remote);
    synced.seen = undefined;
    putBack(synced.base, [...receipt.base, ...receipt.dropped]);
    for (const [name] of receipt.dropped) synced.dropped.add(name);
    if (receipt.patterns) synced.patterns = new Map(receipt.patterns);
  }
  state.save();
}

function putBack<T>(map: Map<string, T>, earlier: Earlier<T> = []): void {
  for (const [name, value] of earlier) {
    if (value === null) map.delete(name);
    else map.set(name, value);
  }
}
