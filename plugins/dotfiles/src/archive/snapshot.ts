// What a remote holds. Only the list is kept in memory: content is read again when it is needed.
import { mkdtempSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { digest } from '@myshell/lib/digest';
import { ancestors, ATTRIBUTES, CONFIG, findClash, whyBarred } from '../names.js';
import type { Rules } from '../rules.js';
import { isAlwaysPrivate } from '../secrets.js';
import type { Site } from '../sync.js';
import type { Versioned } from '../version.js';
import { BadArchive } from './bad-archive.js';
import { cachedListing } from './cache.js';
import type { Listing, RemoteFile } from './listing.js';
import { MANIFEST } from './manifest.js';

const TAKEN = ['', CONFIG, MANIFEST, ...ancestors(CONFIG)];

export class Snapshot {
  readonly files: Map<string, RemoteFile>;
  /** Entries that are never installed, and why. */
  readonly skipped: Map<string, string>;
  /** Undefined in a remote that was made by hand. */
  readonly rules: Rules | undefined;
  private readonly closed: Set<string>;

  /** Without an archive, this is a remote to which nothing was pushed yet. */
  constructor(
    readonly archive?: string,
    listing?: Listing,
  ) {
    this.files = new Map(listing?.files);
    this.skipped = new Map(listing?.special.map((name) => [name, 'no file or link']));
    this.rules = listing?.rules && new Map(listing.rules);
    this.closed = new Set(listing?.closed);

    const clash = findClash(this.files);
    if (clash) throw new BadArchive(`${clash[1]} leads through the link or file ${clash[0]}`);
    for (const [name, file] of this.files) {
      const reason = TAKEN.includes(name) ? 'the place is taken' : whyBarred(name);
      if (reason) this.files.delete(name);
      if (reason && reason !== ATTRIBUTES) this.skipped.set(name, reason);
      if (this.isPrivate(name)) file.mode &= 0o700;
    }
  }

  static async read(site: Site, archive: string | undefined): Promise<Snapshot> {
    return archive ? new Snapshot(archive, await cachedListing(archive, site)) : new Snapshot();
  }

  /** Whether a file or folder is for its owner alone. */
  isPrivate(name: string): boolean {
    return this.closed.has(name) || isAlwaysPrivate(name);
  }

  /** Copies files out, to beside the archive. Gives the function that says where one is. */
  async extract(names: string[]): Promise<(name: string) => string> {
    if (!this.archive || names.length === 0) return () => '';
    const { copyOut } = await import('./listing.js');
    const dir = mkdtempSync(join(dirname(this.archive), 'files-'));
    await copyOut(this.archive, new Map(names.map((name) => [this.files.get(name)?.index, name])), dir);
    return (name) => join(dir, String(this.files.get(name)?.index));
  }
}

/** The same for two remotes that hold the same, however they were packed. */
export function fingerprint(files: ReadonlyMap<string, Versioned>): string {
  const lines = [...files].map(([name, { version }]) => `${name}\0${version}\0`);
  return digest(lines.sort().join(''));
}
