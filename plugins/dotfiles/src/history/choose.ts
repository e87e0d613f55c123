// Which version of each file a restore brings back.
import { matchesHostPattern } from '@myshell/lib/host-pattern';
import type { Layout } from '../forms/layout.js';
import { isWithin, liveName } from '../names.js';
import type { Version } from '../version.js';
import type { Entry } from './past.js';
import { parseWhen } from './when.js';

const SYNCED = ['pushed', 'pulled'];
const GONE = ['deleted', 'forgotten'];

/** The last entry of each file that says what was synced for this host, by the file's name in HOME. */
function lastSynced(entries: Entry[], host: string, layout: Layout): Map<string, Entry> {
  const last = new Map<string, Entry>();
  for (const entry of entries) {
    const { event, file } = entry;
    if (![...SYNCED, ...GONE].includes(event.action) || (file.for && !matchesHostPattern(file.for, host)))
      continue;
    // What went to other hosts, or stands in git for them, never displaces this host's own version.
    const own = layout.patternOf(file.name);
    if (own && file.for !== own && last.get(liveName(file.name))?.file.for === own) continue;
    last.set(liveName(file.name), entry);
  }
  return last;
}

/** The base of each file, and for one that the remote has dropped, the version that it held last. */
export function chooseLastSynced(
  entries: Entry[],
  host: string,
  layout: Layout,
  base: ReadonlyMap<string, Version>,
): Map<string, Entry> {
  const chosen = lastSynced(entries, host, layout);
  for (const entry of entries) {
    const { name, version } = entry.file;
    if (base.get(name) === version && layout.sourceOf(liveName(name)) === name)
      chosen.set(liveName(name), entry);
  }
  return chosen;
}

/** What an ID lists, and for the other files what was synced by then. Or what was synced at a time. */
export function chooseAt(
  entries: Entry[],
  start: string,
  at: string,
  host: string,
  layout: Layout,
): Map<string, Entry> {
  const isNamed = ({ event }: Entry): boolean => at.length >= 6 && event.id.startsWith(at.toLowerCase());
  const last = entries.findLastIndex(isNamed);
  const time = last < 0 ? parseWhen(at) : 0;
  const until =
    last < 0 ? entries.filter(({ event }) => Date.parse(event.time) <= time) : entries.slice(0, last + 1);
  const within = until.filter(({ file }) => isWithin(liveName(file.name), start));

  const chosen = lastSynced(within, host, layout);
  for (const [name, { event }] of chosen) if (GONE.includes(event.action)) chosen.delete(name);
  for (const entry of within.filter(isNamed)) {
    const { name, for: pattern } = entry.file;
    // Another host's version comes only to a file that is named itself, and has none of its own under that ID.
    const isOwn =
      pattern === layout.patternOf(name) || (pattern !== undefined && matchesHostPattern(pattern, host));
    const rival = chosen.get(liveName(name));
    if (isOwn || (liveName(name) === start && !(rival && isNamed(rival))) || (!pattern && !rival))
      chosen.set(liveName(name), entry);
  }
  return chosen;
}
