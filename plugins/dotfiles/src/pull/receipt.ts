// Each pull's run starts by writing what the base was, so that undo can put that back too. Undoing the run
// brings back the receipt of the pull before it.
import { join } from 'node:path';
import type { Change } from '@myshell/lib/journal/changes';
import { readStored } from '@myshell/lib/stored';
import type { Site, Sync } from '../sync.js';
import type { Version } from '../version.js';
import type { Install } from './plan.js';

const FORMAT = 1;

interface Receipt {
  remote: string;
  base: [name: string, version: Version | null][];
  /** The base of the files that the remote had dropped. */
  dropped: [name: string, version: Version][];
}

export function receiptFile({ places }: Site): string {
  return join(places.dirs.state, 'last-pull.json');
}

export function receiptFor(sync: Sync, installs: Install[]): Change {
  const receipt: Receipt = {
    remote: sync.address.key,
    base: installs.map(({ name, base }) => [name, base ?? null]),
    dropped: [...sync.synced.base].filter(([name]) => sync.synced.dropped.has(name)),
  };
  const content = JSON.stringify({ format: FORMAT, ...receipt });
  return { type: 'write', path: receiptFile(sync), content, mode: 0o600 };
}

/** Makes the last pull's changes news again: a pull brings them, and a push refuses to drop them. */
export function restoreBase(site: Site): void {
  const receipt = readStored(receiptFile(site), FORMAT) as Receipt | undefined;
  if (!receipt) return;
  const synced = site.state.with(receipt.remote);
  synced.seen = undefined;
  for (const [name, version] of receipt.base) {
    if (version) synced.base.set(name, version);
    else synced.base.delete(name);
  }
  for (const [name, version] of receipt.dropped) {
    synced.base.set(name, version);
    synced.dropped.add(name);
  }
  site.state.save();
}
