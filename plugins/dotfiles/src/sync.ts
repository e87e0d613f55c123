import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { assertOwn } from '@myshell/lib/home';
import { Journal } from '@myshell/lib/journal/journal';
import { withLock } from '@myshell/lib/lock';
import { History } from './history/history.js';
import type { Places } from './places.js';
import type { Address } from './remotes/address.js';
import { Keyring, type Passphrases } from './secrets/keyring.js';
import { State, type Synced } from './state.js';

/** What a command is told of this host. */
export interface Surroundings {
  places: Places;
  /** The name that patterns are matched against. */
  host: string;
  /** Folders outside HOME that a link may lead a pull into. */
  outside: string[];
  /** Reads the user's names for templates anew, since a pull may have brought some. */
  readVars: () => Promise<Record<string, unknown>>;
  passphrases: Passphrases;
  /** True where nothing may be written. */
  dryRun: boolean;
}

/** This host, as a command finds it. */
export interface Site extends Surroundings {
  state: State;
  journal: Journal;
  history: History;
  keyring: Keyring;
}

/** This host and one remote. */
export interface Sync extends Site {
  address: Address;
  synced: Synced;
  /** Whether it is this host's own remote, or becomes that. Another is used only this once. */
  isOwn: boolean;
}

/** Runs one command at a time. */
export async function atSite<T>(
  surroundings: Surroundings,
  work: (site: Site) => Promise<T> | T,
): Promise<T> {
  const { places, host, passphrases, dryRun } = surroundings;
  const dir = places.dirs.state;
  const site = (): Site => ({
    ...surroundings,
    state: new State(dir),
    journal: new Journal(join(dir, 'journal')),
    history: new History(dir, host),
    keyring: new Keyring(join(dir, 'keys'), passphrases, dryRun),
  });
  if (dryRun) return work(site());
  for (const folder of [places.home, dir]) assertOwn(folder);
  mkdirSync(dir, { recursive: true, mode: 0o700 });
  return withLock(join(dir, 'lock'), () => work(site()));
}
