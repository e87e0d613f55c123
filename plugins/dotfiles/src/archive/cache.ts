// Most pulls find the archive as it was. Its digest is much quicker to take than its listing.
import { digestFile } from '@myshell/lib/digest';
import { readCache, writeCache } from '../cache.js';
import type { Site } from '../sync.js';
import type { Listing } from './listing.js';

const FILE = 'listing.json';
/** Raise it when the same archive would be listed differently. */
const FORMAT = 2;

export async function cachedListing(archive: string, { places, dryRun }: Site): Promise<Listing> {
  const key = `${FORMAT} ${digestFile(archive)}`;
  const cached = readCache(places.dirs, FILE, key) as Listing | undefined;
  if (cached) return cached;
  const listing = await (await import('./listing.js')).list(archive);
  if (!dryRun) writeCache(places.dirs, FILE, key, listing);
  return listing;
}
