// What a remote holds. Only the list is kept in memory: content is read again when it is needed.
import { digest } from '@myshell/lib/digest';
import { isAlwaysPrivate } from '@myshell/lib/secrets';
import { parseStored } from '../forms/stored.js';
import { ancestors, ATTRIBUTES, CONFIG, findClash, whyBarred } from '../names.js';
import type { Rules } from '../rules.js';
import type { Site } from '../sync.js';
import type { Versioned } from '../version.js';
import { BadArchive } from './bad-archive.js';
import { cachedListing } from './cache.js';
import type { Listing, RemoteFile } from './listing.js';
import { MANIFEST } from './manifest.js';
import type { Push } from './pushes.js';

const TAKEN = ['', CONFIG, MANIFEST, ...ancestors(CONFIG)];

export class Snapshot {
  /** By stored name. */
  readonly files: Map<string, RemoteFile>;
  /** Entries that are never installed, and why. */
  readonly skipped: Map<string, string>;
  /** Undefined in a remote that was made by hand. */
  readonly rules: Rules | undefined;
  readonly pushes: Push[];
  private readonly closed: Set<string>;

  /** Without an archive, this is a remote to which nothing was pushed yet. */
  constructor(
    readonly archive?: string,
    listing?: Listing,
  ) {
    this.files = new Map(listing?.files);
    this.skipped = new Map(listing?.special.map((name) => [name, 'no file or link']));
    this.rules = listing?.rules && new Map(listing.rules);
    this.pushes = listing?.pushes ?? [];
    const closed = listing?.closed ?? [];
    // A folder is private here if it is so in any form. Each version of a file has its own mode.
    this.closed = new Set(closed.map((name) => (this.files.has(name) ? name : parseStored(name).name)));

    const clash = findClash(this.files);
    if (clash) throw new BadArchive(`${clash[1]} leads through the link or file ${clash[0]}`);
    for (const [name, file] of this.files) {
      const { name: live, form } = parseStored(name);
      const reason = TAKEN.includes(live) ? 'the place is taken' : whyBarred(name);
      if (reason) this.files.delete(name);
      if (reason && reason !== ATTRIBUTES) this.skipped.set(name, reason);
      if (form.secret || this.closed.has(name) || isAlwaysPrivate(live)) file.mode &= 0o700;
    }
  }

  static async read(site: Site, archive: string | undefined): Promise<Snapshot> {
    return archive ? new Snapshot(archive, await cachedListing(archive, site)) : new Snapshot();
  }

  /** Whether a file or folder is for its owner alone. */
  isPrivate(name: string): boolean {
    return this.closed.has(name) || isAlwaysPrivate(name);
  }

  /** Hands over the content of these files as it is stored, one at a time. */
  async each(names: Iterable<string>, use: (name: string, content: Buffer) => void): Promise<void> {
    const wanted = new Map<number | undefined, string[]>();
    for (const name of names) {
      const index = this.files.get(name)?.index;
      wanted.set(index, [...(wanted.get(index) ?? []), name]);
    }
    if (this.archive && wanted.size > 0)
      await (await import('./listing.js')).readEntries(this.archive, wanted, use);
  }

  async read(names: Iterable<string>): Promise<Map<string, Buffer>> {
    const contents = new Map<string, Buffer>();
    await this.each(names, (name, content) => contents.set(name, content));
    return contents;
  }

  async content(name: string): Promise<Buffer> {
    return (await this.read([name])).get(name) ?? Buffer.alloc(0);
  }
}

/** The same for two remotes that hold the same, however they were packed. */
export function fingerprint(files: ReadonlyMap<string, Versioned>): string {
  const lines = [...files].map(([name, { version }]) => `${name}\0${version}\0`);
  return digest(lines.sort().join(''));
}
