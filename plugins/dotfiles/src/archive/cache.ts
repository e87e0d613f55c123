// Most pulls find the archive as it was. Its digest is much quicker to take than its listing.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomic } from '@myshell/lib/atomic';
import { digestFile } from '@myshell/lib/digest';
import type { Site } from '../sync.js';
import type { Listing } from './listing.js';

/** Raise it when the same archive would be listed differently. */
const FORMAT = 2;

export async function cachedListing(archive: string, { places, dryRun }: Site): Promise<Listing> {
  const file = join(places.dirs.data, 'listing.json');
  const key = { format: FORMAT, digest: digestFile(archive) };
  const cached = atBest(() => JSON.parse(readFileSync(file, 'utf8')) as typeof key & Listing);
  if (cached?.format === key.format && cached.digest === key.digest) return cached;

  const listing = await (await import('./listing.js')).list(archive);
  if (!dryRun)
    atBest(() => writeAtomic(file, JSON.stringify({ ...key, ...listing }), { mode: 0o600, durable: false }));
  return listing;
}

// The cache only saves time, so one that cannot be read or written is no error.
function atBest<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
