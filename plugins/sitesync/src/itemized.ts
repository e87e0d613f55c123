// rsync's list of what it does, as --out-format='%i %n' prints it.
import { decodeName } from '@myshell/lib/bytes';

export interface Change {
  change: 'added' | 'updated' | 'deleted';
  /** Relative to the site. A folder's ends in a slash. */
  path: string;
}

export interface Listing {
  changes: Change[];
  /** All that the source holds, if rsync was asked to list the unchanged too. */
  present: string[];
}

/** Takes rsync's output with one character for each byte. */
export function parseItemized(output: string): Listing {
  const listing: Listing = { changes: [], present: [] };
  for (const [, code = '', name = ''] of output.matchAll(
    /^(\*deleting {2}|[<>ch.][fdLDS].{9}) ([^\n]+)$/gm,
  )) {
    const path = unescaped(name);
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

function unescaped(name: string): string {
  const bytes = name.replace(/\\#([0-3][0-7]{2})/g, (_, octal: string) =>
    String.fromCharCode(parseInt(octal, 8)),
  );
  return /[^ -~]/.test(bytes) ? decodeName(Buffer.from(bytes, 'latin1')) : bytes;
}

/** The paths that lie in no folder among them. */
export function outermost(paths: string[]): string[] {
  const all = new Set(paths);
  return paths.filter((path) => !all.has(path.replace(/[^/]+\/?$/, '')));
}
