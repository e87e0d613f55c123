// Which of the files that a shell loads late a machine's build refers to. Those are the files that `keep`
// names by their content, and the checkouts of git modules. Each is known by the first 12 digits of its name.
import { closeSync, constants, fstatSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { unlessMissing } from '../lib/errors.js';
import { dataDir } from './paths.js';

const CONTENT_NAMED = /^[\da-f]{12}-/;
const REFERENCE = /(?<![\da-f])[\da-f]{12}(?=-|[\da-f]{28})/g;
/** The folders of the data dir that are not the build's, or are one machine's. */
const APART = ['hosts', 'modules', 'plugins', 'plugin-store', 'plugin-data', 'locks'];

export const idOf = (path: string): string => basename(path).slice(0, 12);
export const isContentNamed = (path: string): boolean => CONTENT_NAMED.test(basename(path));

/** The files below a folder. A content-named folder counts as one, and no link is followed. */
export function entriesBelow(dir: string, except: string[] = []): string[] {
  return (unlessMissing(() => readdirSync(dir, { withFileTypes: true })) ?? []).flatMap((entry) => {
    const path = join(dir, entry.name);
    if (entry.name.startsWith('.') || except.includes(entry.name)) return [];
    if (entry.isDirectory() && !isContentNamed(path)) return entriesBelow(path);
    return entry.isFile() || entry.isDirectory() ? [path] : [];
  });
}

/** What was built for one machine, and for all. */
export function builtEntries(machine: string): string[] {
  return [
    ...entriesBelow(machine, ['staging', 'locks', 'stamps', 'use.log']),
    ...entriesBelow(dataDir(), APART),
  ];
}

/** All that the entries with plain names refer to, directly or through content-named ones. */
export function referencedIds(entries: string[]): Set<string> {
  const ids = new Set<string>();
  const pending = entries.filter((path) => !isContentNamed(path));
  const named = entries.filter(isContentNamed);
  for (const path of pending) {
    for (const [id] of contentOf(path).matchAll(REFERENCE)) {
      if (!ids.has(id)) pending.push(...named.filter((one) => idOf(one) === id));
      ids.add(id);
    }
  }
  return ids;
}

/** What a shell that starts now may load. A recording's JSON outlives its module, and no shell reads it. */
export function idsInUse(machine: string): Set<string> {
  return referencedIds(builtEntries(machine).filter((path) => !path.endsWith('.json')));
}

// The time of the last read tells that another machine is still there, so it is left as it is.
export function contentOf(path: string): string {
  const { O_RDONLY, O_NOATIME = 0 } = constants as Partial<typeof constants> & { O_RDONLY: number };
  const descriptor = unlessMissing(() => {
    try {
      return openSync(path, O_RDONLY | O_NOATIME);
    } catch {
      // Only a file's owner may ask for that.
      return openSync(path, O_RDONLY);
    }
  });
  if (descriptor === undefined) return '';
  try {
    if (fstatSync(descriptor).isDirectory()) return entriesBelow(path).map(contentOf).join('\n');
    return readFileSync(descriptor, 'latin1');
  } finally {
    closeSync(descriptor);
  }
}
