// Puts versions into the history, from this host's files or from the remote.
import { readFileSync } from 'node:fs';
import { originOf, type Push } from '../archive/pushes.js';
import { parseStored } from '../forms/stored.js';
import type { View } from '../forms/view.js';
import type { Site, Sync } from '../sync.js';
import { linkTarget, type Versioned } from '../version.js';
import type { Kept } from './history.js';

export function keepOurs({ history, places }: Site, name: string, { version, mode }: Versioned): Kept {
  return linkTarget(version)
    ? { name, version, mode }
    : history.keep(name, readFileSync(places.pathOf(name)), mode);
}

export async function keepTheirs({ history }: Site, view: View, names: string[]): Promise<Map<string, Kept>> {
  const kept = new Map<string, Kept>();
  for (const name of names) {
    const file = view.files.get(name);
    if (file)
      kept.set(name, { name, version: file.version, mode: file.mode, ...parseStored(file.stored).form });
  }
  await view.each(kept.keys(), (name, content) => {
    const file = kept.get(name);
    if (file) file.whole = history.keep(name, content, file.mode).whole;
  });
  return kept;
}

/** Records versions of the remote's, each under the host and the message of the push that sent it. */
export function recordPulled(
  { history, address }: Sync,
  { snapshot, files }: View,
  kept: Iterable<Kept>,
): void {
  const pushOf = originOf(snapshot.pushes);
  const byPush = new Map<Push | undefined, Kept[]>();
  for (const file of kept) {
    const stored = files.get(file.name)?.stored ?? file.name;
    const push = pushOf(stored, snapshot.files.get(stored)?.version);
    const group = byPush.get(push) ?? [];
    byPush.set(push, group);
    group.push(file);
  }
  for (const push of [undefined, ...snapshot.pushes]) {
    const origin = { host: push?.host ?? '', message: push?.message, inGit: address.kind === 'git' };
    history.record('pulled', byPush.get(push) ?? [], origin);
  }
}
