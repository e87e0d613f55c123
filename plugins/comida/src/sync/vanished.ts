import type { Downloader } from '@myshell/lib/download';
import { Fault } from '@myshell/lib/download/fault';
import { listFolder } from './folder-listing.js';

/**
 * Gives a test of whether a request failed because its file has left the source since it was listed. That is
 * no error. A file that is still listed and cannot be had is one: an index may name it.
 */
export function vanishingTest(
  downloader: Downloader,
): (remote: { url: string; listedAt: string }, error: unknown) => Promise<boolean> {
  const listings = new Map<string, Promise<Set<string>>>();
  return async ({ url, listedAt }, error) => {
    if (!(error instanceof Fault) || error.details.status !== 404) return false;
    const listing =
      listings.get(listedAt) ??
      listFolder(downloader, new URL(listedAt)).then((entries) => new Set(entries.map((entry) => entry.url)));
    listings.set(listedAt, listing);
    return !(await listing).has(url);
  };
}
