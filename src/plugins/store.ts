// Installed plugins. Each copy lies whole in `plugin-store/NAME/ID`, and the link `plugins/NAME` names the
// one in use. So a change is one rename, and a shell that is open across an update still finds its files.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readlinkSync,
  renameSync,
  rmSync,
  symlinkSync,
  unlinkSync,
} from 'node:fs';
import { basename, join, relative } from 'node:path';
import { dataDir, stateDir } from '../config/paths.js';
import { replace } from '../lib/atomic.js';
import { digest } from '../lib/digest.js';
import { unlessMissing } from '../lib/errors.js';
import type { Locked } from './locked.js';

export const linksDir = (): string => join(dataDir(), 'plugins');
const storeDir = (): string => join(dataDir(), 'plugin-store');
/** Holds, for each plugin, the copy that was last in use, so that an undo needs neither its source nor a network. */
export const formerCopiesDir = (): string => join(stateDir(), 'former-plugins');

/** The path of whichever copy is in use. */
export function activeRoot(name: string): string {
  return join(linksDir(), name);
}

function copyDir(name: string, locked: Locked): string {
  const identity = JSON.stringify([locked.digest, locked.allowScripts, locked.dependencies]);
  return join(storeDir(), name, digest(identity).slice(0, 16));
}

export function copyRoot(name: string, locked: Locked): string {
  return join(copyDir(name, locked), 'node_modules', locked.package);
}

function activeCopy(name: string): string | undefined {
  const target = unlessMissing(() => readlinkSync(activeRoot(name)));
  return target && join(linksDir(), target);
}

/** Whether the locked copy is in use or, where nothing is locked, any copy. */
export function isActive(name: string, locked: Locked | undefined): boolean {
  return existsSync(activeRoot(name)) && (!locked || activeCopy(name) === copyRoot(name, locked));
}

/** Every plugin that has a copy or a link here. */
export function storedNames(): string[] {
  return [...new Set([storeDir(), linksDir()].flatMap(namesIn))];
}

/** Moves a finished copy into the store. What is thrown away goes through `trash`. */
export function keep(name: string, locked: Locked, finished: string, trash: string): void {
  mkdirSync(join(storeDir(), name), { recursive: true });
  discard(copyDir(name, locked), trash);
  renameSync(finished, copyDir(name, locked));
}

export function activate(name: string, locked: Locked): void {
  mkdirSync(linksDir(), { recursive: true });
  const target = relative(linksDir(), copyRoot(name, locked));
  const former = activeCopy(name);
  replace(activeRoot(name), (temporary) => symlinkSync(target, temporary));
  if (former !== copyRoot(name, locked)) setAside(name, former);
}

/** Removes the copies that are not in use. */
export function prune(name: string, trash: string): void {
  const folder = join(storeDir(), name);
  const active = activeCopy(name);
  const copies = active ? namesIn(folder).map((id) => join(folder, id)) : [folder];
  for (const copy of copies) if (!active?.startsWith(`${copy}/`)) discard(copy, trash);
}

export function remove(name: string, trash: string): void {
  const former = activeCopy(name);
  // Not rmSync, which in Node 24.0 to 24.13.0 takes a link to a folder for the folder.
  unlessMissing(() => unlinkSync(activeRoot(name)));
  setAside(name, former);
  prune(name, trash);
}

/** Moves the locked copy back into the store, if it is the one that was set aside. */
export function bringBack(name: string, locked: Locked): boolean {
  const copy = copyDir(name, locked);
  const former = join(formerCopiesDir(), name, basename(copy));
  if (!existsSync(former) || existsSync(copy)) return false;
  mkdirSync(join(storeDir(), name), { recursive: true });
  renameSync(former, copy);
  return true;
}

function setAside(name: string, root: string | undefined): void {
  const [id] = root ? relative(join(storeDir(), name), root).split('/') : [];
  if (!id || id === '..') return;
  const folder = join(formerCopiesDir(), name);
  try {
    for (const old of namesIn(folder)) renameSync(join(folder, old), join(folder, `.${old}`));
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    renameSync(join(storeDir(), name, id), join(folder, id));
  } catch {
    // The state dir may be on another file system. An undo then fetches the plugin again.
  }
}

// Deleted in place, a copy that a kill left half there would pass for a whole one.
function discard(path: string, trash: string): void {
  if (existsSync(path)) renameSync(path, join(mkdtempSync(join(trash, 'old-')), 'copy'));
}

function namesIn(folder: string): string[] {
  return (unlessMissing(() => readdirSync(folder)) ?? []).filter((name) => !name.startsWith('.'));
}
