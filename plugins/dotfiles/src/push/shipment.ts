// Gathers the content of all that a remote is to hold.
import { readFileSync } from 'node:fs';
import { tildify } from '@myshell/lib/home';
import { MIB } from '@myshell/lib/read';
import { isAlwaysPrivate } from '@myshell/lib/secrets';
import { Failure } from '@myshell/sdk';
import { MANIFEST, renderManifest } from '../archive/manifest.js';
import { withPush } from '../archive/pushes.js';
import { parseStored, SEALED_KEY, slotOf } from '../forms/stored.js';
import type { View } from '../forms/view.js';
import { MAX_FILES, MAX_TOTAL_SIZE } from '../limits.js';
import { stat } from '../local/look.js';
import { ancestors, findClash } from '../names.js';
import type { Parcel, Shipment } from '../remotes/remote.js';
import { remoteKey, usableKey } from '../secrets/key.js';
import type { Sync } from '../sync.js';
import { digestOf, fileVersion, linkTarget, type Versioned } from '../version.js';
import type { Cargo, Load } from './cargo.js';
import type { PushPlan } from './plan.js';

export async function shipmentFor(
  sync: Sync,
  view: View,
  plan: PushPlan,
  { loads, rules }: Cargo,
  message: string | undefined,
): Promise<Shipment> {
  const { snapshot } = view;
  const parcels = new Map<string, Parcel>();
  const readerOf = await readers(sync, view, plan, loads);
  for (const [stored, load] of loads) {
    const { name, form } = parseStored(stored);
    const isPrivate = form.secret === true || isAlwaysPrivate(name) || rules.get(slotOf(stored)) === 'force';
    const parcel = {
      version: load.version,
      mode: load.mode & (isPrivate ? 0o700 : 0o777),
      read: readerOf(stored, load),
    };
    const isClear = (load.from === 'here' || load.from === 'outbox') && !linkTarget(load.version);
    parcels.set(stored, form.secret && isClear ? await encrypted(sync, view, parcel) : parcel);
  }
  const hasSecrets = [...loads.keys()].some((stored) => parseStored(stored).form.secret);
  const key = hasSecrets && (await sealedKey(sync, view));
  if (key) parcels.set(SEALED_KEY, inMemory(SEALED_KEY, key, 0o600));
  assertFits(sync, parcels, plan);

  const isClosed = (folder: string): boolean => {
    const { name } = parseStored(folder);
    const mode = stat(sync.places.pathOf(name))?.mode;
    return isAlwaysPrivate(name) || (mode === undefined ? snapshot.isPrivate(name) : !(mode & 0o077));
  };
  const privateFolders = [...new Set([...parcels.keys()].flatMap(ancestors))].filter(isClosed).sort();
  const privateFiles = [...parcels].filter(([, { mode }]) => !(mode & 0o077)).map(([name]) => name);
  const origin = { host: sync.host, time: new Date().toISOString(), message };
  const manifest = renderManifest({
    rules,
    private: new Set([...privateFolders, ...privateFiles]),
    pushes: withPush(snapshot.pushes, origin, snapshot.files, parcels),
  });
  parcels.set(MANIFEST, inMemory(MANIFEST, manifest, 0o644));
  return {
    parcels,
    privateFolders,
    isPrivate: holdsPrivateFiles(parcels, privateFolders),
    host: sync.host,
    message,
  };
}

/** Whether others could read in the archive what they cannot read in the home. */
export function holdsPrivateFiles(files: ReadonlyMap<string, Versioned>, privateFolders: string[]): boolean {
  return privateFolders.length > 0 || [...files.values()].some(({ mode }) => !(mode & 0o077));
}

// What stays as it is comes from this host's file where that is the same, else by way of the history.
async function readers(
  sync: Sync,
  view: View,
  { items }: PushPlan,
  loads: Cargo['loads'],
): Promise<(stored: string, load: Load) => () => Buffer> {
  const { contents } = sync.history;
  const same = new Set(
    items.filter(({ ours, theirs }) => ours && ours.version === theirs?.version).map(({ name }) => name),
  );
  const isHere = (stored: string): boolean => same.has(stored) && view.files.get(stored)?.stored === stored;
  const needed = [...loads].filter(
    ([stored, { from, version }]) => from === 'remote' && !linkTarget(version) && !isHere(stored),
  );
  const ids = new Map<string, string>();
  await view.snapshot.each(
    needed.map(([stored]) => stored),
    (stored, content) => ids.set(stored, contents.add(content)),
  );

  return (stored, load) => () => {
    if (load.from === 'here') return readUnchanged(sync, load.name, load);
    if (load.from === 'remote' && isHere(stored)) return readUnchanged(sync, stored, load);
    const content = contents.read(ids.get(stored) ?? digestOf(load.version));
    if (content) return content;
    throw new Failure(
      `This host's copy of ${stored} is missing or damaged, so nothing was pushed. Add it again.`,
    );
  };
}

// What was checked for secrets, and what the base will say, must be what is sent.
function readUnchanged({ places }: Sync, name: string, { version, mode }: Versioned): Buffer {
  const path = places.pathOf(name);
  const content = readFileSync(path);
  if (fileVersion(name, content, mode) === version) return content;
  throw new Failure(`${tildify(path)} changed during the push, so nothing was pushed. Try again.`);
}

async function encrypted(sync: Sync, view: View, { version, mode, read }: Parcel): Promise<Parcel> {
  const parcel = inMemory('', await sync.keyring.encrypt(usableKey(sync, view) ?? '', read()), mode);
  sync.synced.opened.set(parcel.version, version);
  return parcel;
}

async function sealedKey(sync: Sync, view: View): Promise<Buffer | undefined> {
  if (view.snapshot.files.has(SEALED_KEY)) return view.snapshot.content(SEALED_KEY);
  const own = usableKey(sync, view);
  return own ? sync.keyring.sealed(own) : sync.history.contents.read(remoteKey(sync, view) ?? 'none');
}

function inMemory(name: string, content: Buffer, mode: number): Parcel {
  return { version: fileVersion(name, content, mode), mode, read: () => content };
}

// A remote that no pull would accept must never be written.
function assertFits({ places }: Sync, parcels: Map<string, Parcel>, { decisions }: PushPlan): void {
  const clash = findClash(parcels);
  if (clash) {
    const path = tildify(places.pathOf(parseStored(clash[0]).name));
    throw new Failure(
      `${path} is a file on one side and a folder on the other. Run "myshell dotfiles resolve" on it.`,
    );
  }
  // Each entry has a header, perhaps a long one, and is padded.
  const size = decisions.reduce(
    (sum, { take, ours }) => sum + (take === 'neither' ? 0 : (ours?.size ?? 0)),
    parcels.size * 2048,
  );
  if (parcels.size > MAX_FILES || size > MAX_TOTAL_SIZE)
    throw new Failure(
      `A remote holds at most ${MAX_FILES} files and ${MAX_TOTAL_SIZE / MIB} MiB. Forget some.`,
    );
}
