// Which key a push encrypts to.
import { SEALED_KEY } from '../forms/stored.js';
import type { View } from '../forms/view.js';
import type { Sync } from '../sync.js';
import { digestOf } from '../version.js';

/** The id of the key that the remote has. For one that is made anew, that of the key it had. */
export function remoteKey({ state }: Sync, { snapshot }: View): string | undefined {
  const sealed = (snapshot.archive ? snapshot.files : state.others).get(SEALED_KEY);
  return sealed && digestOf(sealed.version);
}

/** The remote's key if this host can use it; where the remote has none, one of this host's. */
export function usableKey(sync: Sync, view: View): string | undefined {
  const id = remoteKey(sync, view) ?? sync.keyring.ids()[0];
  return id !== undefined && sync.keyring.has(id) ? id : undefined;
}

/** Asks for the passphrase of the remote's key, or makes the first key. Gives whether there is one now. */
export async function obtainKey(sync: Sync, view: View): Promise<boolean> {
  if (usableKey(sync, view)) return true;
  return remoteKey(sync, view) ? view.unlock(true) : (await sync.keyring.create()) !== undefined;
}
