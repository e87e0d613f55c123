// What a remote holds for other hosts passes through this one unchanged.
import type { Sync } from '../sync.js';
import { linkTarget, type Versioned } from '../version.js';
import { SEALED_KEY } from './stored.js';
import type { View } from './view.js';

/** All that this host cannot write itself: other hosts' versions, secrets that are locked, and their key. */
export function foreignIn({ others, locked, snapshot }: View): Map<string, Versioned> {
  const names = [...others.keys(), ...[...locked.values()].map(({ stored }) => stored), SEALED_KEY];
  return new Map(
    names.flatMap((stored) => {
      const file = snapshot.files.get(stored);
      return file ? [[stored, { version: file.version, mode: file.mode }] as const] : [];
    }),
  );
}

/** Keeps a copy as it is stored. So a remote that is lost, or a new one, gets it from any host. */
export async function rememberOthers({ state, history, isOwn }: Sync, view: View): Promise<void> {
  if (!isOwn || !view.snapshot.archive) return;
  const foreign = foreignIn(view);
  const missing = [...foreign].filter(([, { version }]) => !linkTarget(version) && !history.has(version));
  await view.snapshot.each(
    missing.map(([stored]) => stored),
    (stored, content) => history.keep(stored, content, foreign.get(stored)?.mode ?? 0o600),
  );
  state.others = foreign;
}
