// What a remote holds. Only the list is kept in memory: content is read again when it is needed.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { digest } from '@myshell/lib/digest';
import type { ReadEntry } from 'tar/read-entry';
import { GITIGNORE, withoutLocals } from '../gitignore.js';
import { ancestors, CONFIG, DOTTED_CONFIG, findClash, isWithin, whyBarred } from '../names.js';
import type { Rules } from '../rules.js';
import { isAlwaysPrivate } from '../secrets.js';
import { fileVersion, type Versioned } from '../version.js';
import { BadArchive, eachEntry } from './entries.js';
import { MANIFEST, parseManifest } from './manifest.js';

export interface RemoteFile extends Versioned {
  /** The entry that holds the content, counted from 0. */
  index: number;
}

export class Snapshot {
  readonly files = new Map<string, RemoteFile>();
  /** Entries that are never installed, and why. */
  readonly skipped = new Map<string, string>();
  /** Undefined in a remote that was made by hand. */
  rules: Rules | undefined;
  private readonly closed = new Set<string>();

  /** Without an archive, this is a remote to which nothing was pushed yet. */
  constructor(readonly archive?: string) {}

  static async read(archive: string | undefined): Promise<Snapshot> {
    const snapshot = new Snapshot(archive);
    if (archive) await eachEntry(archive, (entry, index) => snapshot.note(entry, index));
    snapshot.check();
    return snapshot;
  }

  /** Whether only its owner may enter a folder. */
  isPrivate(name: string): boolean {
    return this.closed.has(name) || isAlwaysPrivate(name);
  }

  /** Copies files out, to beside the archive. Gives the function that says where one is. */
  async extract(names: string[]): Promise<(name: string) => string> {
    if (!this.archive || names.length === 0) return () => '';
    const dir = mkdtempSync(join(dirname(this.archive), 'files-'));
    const wanted = new Map(names.map((name) => [this.files.get(name)?.index, name]));
    await eachEntry(this.archive, (_entry, index) => {
      const name = wanted.get(index);
      if (name === undefined) return undefined;
      return (content) => writeFileSync(join(dir, String(index)), usersPart(name, content) ?? '');
    });
    return (name) => join(dir, String(this.files.get(name)?.index));
  }

  private note(entry: ReadEntry, index: number): ((content: Buffer) => void) | undefined {
    const name = nameIn(entry.path);
    const mode = (entry.mode ?? 0o644) & 0o777;
    if (entry.type === 'Directory') {
      if (!(mode & 0o077)) this.closed.add(name);
    } else if (entry.type === 'SymbolicLink') {
      this.files.set(name, { version: `link:${entry.linkpath ?? ''}`, mode: 0o777, index });
    } else if (entry.type === 'Link') {
      const first = this.files.get(nameIn(entry.linkpath ?? ''));
      if (!first) throw new BadArchive(`${entry.path} is a hard link to a file that it does not hold`);
      this.files.set(name, { ...first });
    } else if (entry.type.endsWith('File')) {
      return (content) => this.noteFile(name, content, mode, index);
    } else this.skipped.set(name, 'no file or link');
    return undefined;
  }

  private noteFile(name: string, stored: Buffer, mode: number, index: number): void {
    const content = usersPart(name, stored);
    if (name === MANIFEST) {
      const manifest = parseManifest(stored);
      this.rules = manifest.rules;
      for (const closed of manifest.private) this.closed.add(closed);
    } else if (content) this.files.set(name, { version: fileVersion(name, content, mode), mode, index });
  }

  private check(): void {
    const clash = findClash(this.files);
    if (clash) throw new BadArchive(`${clash[1]} leads through the link or file ${clash[0]}`);
    const folders = ['', CONFIG, MANIFEST, ...ancestors(CONFIG)];
    for (const [name, file] of this.files) {
      const reason = folders.includes(name) ? 'the place is taken' : whyBarred(name);
      if (reason) this.skipped.set(name, reason);
      // The tar of macOS puts each file's attributes into a `._` file beside it.
      if (reason || /(^|\/)\._[^/]*$/.test(name)) this.files.delete(name);
      if (this.isPrivate(name)) file.mode &= 0o700;
    }
  }
}

/** The same for two remotes that hold the same, however they were packed. */
export function fingerprint(files: ReadonlyMap<string, Versioned>): string {
  const lines = [...files].map(([name, { version }]) => `${name}\0${version}\0`);
  return digest(lines.sort().join(''));
}

function nameIn(path: string): string {
  const parts = path.split('/').filter((part) => part !== '' && part !== '.');
  if (path.startsWith('/') || parts.includes('..')) throw new BadArchive(`${path} is outside HOME`);
  if (/GNUSparseFile\.\d+\//.test(path)) throw new BadArchive(`${path} is stored as a sparse file`);
  const name = parts.join('/');
  return isWithin(name, DOTTED_CONFIG) ? CONFIG + name.slice(DOTTED_CONFIG.length) : name;
}

function usersPart(name: string, content: Buffer): Buffer | undefined {
  return name === GITIGNORE ? withoutLocals(content) : content;
}
