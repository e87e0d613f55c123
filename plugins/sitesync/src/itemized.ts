// rsync's list of what it does, as --out-format='%i %n' prints it.
import { decodeListedName } from '@myshell/lib/rsync';

export interface Change {
  change: 'added' | 'updated' | 'deleted';
  /** Relative to the site. A folder's ends in a slash. */
  path: string;
}

export interface Listing {
  changes: Change[];
  /** All that the source holds, if rsync was asked to list the unchanged too. */
  present: string[];
  /** The first line that was not understood. */
  strange?: string;
}

const ITEM = /^(\*deleting {2}|[<>ch.][fdLDS].{9}) (.+)$/s;
// The lines with which rsync explains itself, and which name no change.
const REMARK =
  /^(created directory |skipping (non-regular file|directory) |cannot delete non-empty directory: |IO error encountered|(file|directory) has vanished: |symlink has no referent: |could not make way for |\*missing |$)/;

/** Takes rsync's output with one character for each byte. */
export function parseItemized(output: string): Listing {
  const listing: Listing = { changes: [], present: [] };
  for (const line of output.split('\n')) {
    const [, code, name] = ITEM.exec(line) ?? [];
    if (!code || !name) {
      if (!REMARK.test(line)) listing.strange ??= line;
      continue;
    }
    const path = decodeListedName(name);
    if (path === './') continue;
    if (code.startsWith('*')) {
      listing.changes.push({ change: 'deleted', path });
      continue;
    }
    listing.present.push(path);
    if (!/^\..\s+$/.test(code))
      listing.changes.push({ change: code.includes('+++') ? 'added' : 'updated', path });
  }
  return listing;
}

/** The paths that lie in no folder among them. */
export function outermost(paths: string[]): string[] {
  const all = new Set(paths);
  return paths.filter((path) => !all.has(path.replace(/[^/]+\/?$/, '')));
}
