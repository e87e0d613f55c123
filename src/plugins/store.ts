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
} from 'node:fs';
import { join, relative } from 'node:path';
import { dataDir } from '../config/paths.js';
import { replace } from '../lib/atomic.js';
import { digest } from '../lib/digest.js';
import { unlessMissing } from '../lib/errors.js';
import type { Locked } from './locked.js';

export const linksDir = (): string => join(dataDir(), 'plugins');
const storeDir = (): string => join(dataDir(), 'plugin-store');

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
  replace(activeRoot(name), (temporary) => symlinkSync(target, temporary));
}

/** Removes the copies that are not in use. */
export function prune(name: string, trash: string): void {
  const folder = join(storeDir(), name);
  const active = activeCopy(name);
  const copies = active ? namesIn(folder).map((id) => join(folder, id)) : [folder];
  for (const copy of copies) if (!active?.startsWith(`${copy}/`)) discard(copy, trash);
}

export function remove(name: string, trash: string): void {
  rmSync(activeRoot(name), { force: true });
  prune(name, trash);
}

// Deleted in place, a copy that a kill left half there would pass for a whole one.
function discard(path: string, trash: string): void {
  if (existsSync(path)) renameSync(path, join(mkdtempSync(join(trash, 'old-')), 'copy'));
}

function namesIn(folder: string): string[] {
  return (unlessMissing(() => readdirSync(folder)) ?? []).filter((name) => !name.startsWith('.'));
}
