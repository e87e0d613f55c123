// Goes through an archive: once for the list of what it holds, and again for any content that is needed.
import { GITIGNORE, withoutLocals } from '../gitignore.js';
import { CONFIG, DOTTED_CONFIG, isWithin } from '../names.js';
import type { Rule } from '../rules.js';
import { fileVersion, type Versioned } from '../version.js';
import { BadArchive } from './bad-archive.js';
import { eachEntry } from './entries.js';
import { MANIFEST, parseManifest } from './manifest.js';
import type { Push } from './pushes.js';

export interface RemoteFile extends Versioned {
  /** The entry that holds the content, counted from 0. */
  index: number;
}

/** Plain data, so that it can be cached. */
export interface Listing {
  files: [name: string, file: RemoteFile][];
  /** Devices and pipes. */
  special: string[];
  /** The files and folders that only their owner may read. */
  closed: string[];
  /** Absent in an archive that was made by hand. */
  rules?: [string, Rule][];
  pushes?: Push[];
}

export async function list(archive: string): Promise<Listing> {
  const listing: Listing = { files: [], special: [], closed: [] };
  const files = new Map<string, RemoteFile>();
  const noteManifest = (content: Buffer): void => {
    const manifest = parseManifest(content);
    listing.rules = [...manifest.rules];
    listing.pushes = manifest.pushes;
    listing.closed = [...listing.closed, ...manifest.private];
  };

  await eachEntry(archive, ({ path, type, linkpath = '', mode: bits = 0o644 }, index) => {
    const [name, mode] = [nameIn(path), bits & 0o777];
    if (type.endsWith('File')) {
      if (name === MANIFEST) return noteManifest;
      return (stored) => {
        const content = usersPart(name, stored);
        if (content) files.set(name, { version: fileVersion(name, content, mode), mode, index });
      };
    }
    if (type === 'SymbolicLink') files.set(name, { version: `link:${linkpath}`, mode: 0o777, index });
    else if (type === 'Link') {
      const first = files.get(nameIn(linkpath));
      if (!first) throw new BadArchive(`${path} is a hard link to a file that it does not hold`);
      files.set(name, { ...first });
    } else if (type !== 'Directory') listing.special.push(name);
    else if (!(mode & 0o077)) listing.closed.push(name);
    return undefined;
  });
  return { ...listing, files: [...files] };
}

/** Hands over the wanted entries, under each name that one has: hard links give it several. */
export async function readEntries(
  archive: string,
  wanted: Map<number | undefined, string[]>,
  use: (name: string, content: Buffer) => void,
): Promise<void> {
  await eachEntry(archive, (_entry, index) => {
    const names = wanted.get(index);
    return (
      names && ((content) => names.forEach((name) => use(name, usersPart(name, content) ?? Buffer.alloc(0))))
    );
  });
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
