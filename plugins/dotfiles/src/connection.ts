import { Failure, UsageError } from '@myshell/sdk';
import { Snapshot } from './archive/snapshot.js';
import { Places } from './places.js';
import { type Address, isInsecure, isOnThisMachine, parseAddress } from './remotes/address.js';
import { connect } from './remotes/connect.js';
import type { Remote } from './remotes/remote.js';
import { withScratch } from './scratch.js';
import type { Synced } from './state.js';
import type { Site, Sync } from './sync.js';

export interface Connection {
  sync: Sync;
  remote: Remote;
}

interface Which {
  /** This host's remote. */
  own: string | undefined;
  /** One from the command line. */
  typed?: string | undefined;
  insecure?: boolean | undefined;
}

export function withConnection<T>(
  site: Site,
  { own, typed, insecure }: Which,
  work: (connection: Connection) => Promise<T>,
): Promise<T> {
  const { home, dirs } = site.places;
  // A folder in the config is relative to HOME, since that is read from anywhere.
  const address = typed === undefined ? parseAddress(own ?? '', home) : parseAddress(typed);
  const isOwn = own === undefined || parseAddress(own, home).key === address.key;
  const synced = site.state.with(address.key);
  acceptRisk(address, synced, insecure);
  if (isOwn) site.state.remote = address.spelled;
  const places = new Places(home, dirs, isOnThisMachine(address) ? address.location : undefined);
  const sync = { ...site, places, address, synced, isOwn };
  return withScratch(async (scratch) => work({ sync, remote: await connect(address, scratch) }));
}

export function acceptRisk(address: Address, synced: Synced, insecure = false): void {
  if (!isInsecure(address) || synced.insecure) return;
  if (!insecure) {
    throw new UsageError(
      `${address.shown} is not encrypted, and what is pulled gets run. Use https or ssh, or pass --insecure once.`,
    );
  }
  synced.insecure = true;
}

/** A remote that held something and now holds nothing is not empty: its disk or its server is not there. */
export function assertNeverSynced({ synced, address }: Sync): void {
  if (synced.seen === undefined && synced.base.size === 0) return;
  throw new Failure(
    `${address.key} is gone, though this host has synced with it. If it is on a disk, mount that.\n` +
      'To make it anew from this host, run "pushcfg --force".',
  );
}

/** What a remote holds, which is nothing before the first push. */
export async function fetchAny({ sync, remote }: Connection): Promise<Snapshot> {
  const archive = await remote.fetch();
  if (!archive) assertNeverSynced(sync);
  return Snapshot.read(sync, archive);
}

/** A remote that holds nothing is an error, and never a reason to drop every file. */
export async function fetchFilled(connection: Connection): Promise<Snapshot> {
  const snapshot = await fetchAny(connection);
  if (snapshot.archive) return snapshot;
  throw new Failure(
    `There is nothing at ${connection.sync.address.key}. Run pushcfg on the host that has the set-up.`,
  );
}
