// The history needs no network. The remote is asked only for what it alone has, and may be out of reach.
import { messageOf } from '@myshell/lib/errors';
import { fetchFilled, withConnection } from '../connection.js';
import { View } from '../forms/view.js';
import { isWithin, liveName } from '../names.js';
import { parseAddress } from '../remotes/address.js';
import type { Line } from '../report.js';
import type { Site } from '../sync.js';
import type { Version } from '../version.js';
import type { Event } from './history.js';
import { type Entry, keptHere, withGitHistory } from './past.js';
import { restore } from './restore.js';

interface Reach {
  /** This host's remote. */
  own: string | undefined;
  starts: string[];
  advise: (text: string) => void;
}

/** Runs work on every version that is known of some files. What git holds can be read until it ends. */
export async function withPast<T>(
  site: Site,
  { own, starts, advise }: Reach,
  work: (past: Entry[]) => Promise<T> | T,
): Promise<T> {
  if (own === undefined || parseAddress(own, site.places.home).kind !== 'git')
    return work(keptHere(site, starts));
  return withConnection(site, { own }, async ({ sync, remote }) => {
    const past = await withGitHistory(sync, remote, starts).catch((error: unknown) => {
      advise(`Going on with this host's history alone: ${messageOf(error)}`);
      return keptHere(site, starts);
    });
    return work(past);
  });
}

export async function restoreFrom(site: Site, reach: Reach, at: string | undefined): Promise<Line[]> {
  const { own, starts } = reach;
  const base =
    own === undefined
      ? new Map<string, Version>()
      : site.state.with(parseAddress(own, site.places.home).key).base;
  const wish = { starts, at, base };
  // An ID may name a push that changed other files.
  const kept = keptHere(site, at === undefined ? starts : []);
  if (at !== undefined) {
    const isKept = kept.some(({ event }) => event.id === at);
    return isKept
      ? restore(site, kept, wish)
      : withPast(site, { ...reach, starts: [] }, (past) => restore(site, past, wish));
  }

  const isWanted = (name: string): boolean => starts.some((start) => isWithin(liveName(name), start));
  const known = new Set(kept.map(({ file }) => `${file.name}\0${file.version}`));
  const unkept = [...base].filter(([name, version]) => isWanted(name) && !known.has(`${name}\0${version}`));
  if (unkept.length === 0) return restore(site, kept, wish);
  // Release 1.0 kept no history, so what it synced last is only in the remote.
  return withConnection(site, { own }, async (connection) => {
    const view = await View.open(connection.sync, await fetchFilled(connection));
    const event: Event = { id: '', time: '', host: '', action: 'pulled', files: [] };
    const contents = await view.read(unkept.map(([name]) => name));
    const fetched = unkept.flatMap(([name]): Entry[] => {
      const file = view.files.get(name);
      return file
        ? [
            {
              event,
              file: { name, version: file.version, mode: file.mode },
              fetch: () => Promise.resolve(contents.get(name)),
            },
          ]
        : [];
    });
    return restore(site, [...kept, ...fetched], wish);
  });
}
