import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { assertOwn } from '@myshell/lib/home';
import { Journal } from '@myshell/lib/journal/journal';
import { withLock } from '@myshell/lib/lock';
import type { Places } from './places.js';
import type { Address } from './remotes/address.js';
import { State, type Synced } from './state.js';

/** This host, as a command finds it. */
export interface Site {
  places: Places;
  state: State;
  journal: Journal;
  /** True where nothing may be written. */
  dryRun: boolean;
}

/** This host and one remote. */
export interface Sync extends Site {
  address: Address;
  synced: Synced;
  /** Folders outside HOME that a link may lead a pull into. */
  outside: string[];
}

/** Runs one command at a time. */
export async function atSite<T>(
  places: Places,
  dryRun: boolean,
  work: (site: Site) => Promise<T> | T,
): Promise<T> {
  const dir = places.dirs.state;
  const journal = new Journal(join(dir, 'journal'));
  if (dryRun) return work({ places, journal, dryRun, state: new State(dir) });
  for (const folder of [places.home, dir]) assertOwn(folder);
  mkdirSync(dir, { recursive: true, mode: 0o700 });
  return withLock(join(dir, 'lock'), () => work({ places, journal, dryRun, state: new State(dir) }));
}
