import { readdirSync, readFileSync } from 'node:fs';
import { MIB } from '@myshell/lib/read';
import { Failure } from '@myshell/sdk';
import { MANIFEST } from '../archive/manifest.js';
import { MAX_FILE_SIZE, MAX_FILES } from '../limits.js';
import { whyBarred } from '../names.js';
import { isTracked } from '../rules.js';
import { secretIn } from '../secrets.js';
import type { Tree } from './tree.js';

export interface Found {
  files: Set<string>;
  /** What can never travel, and why. */
  barred: Map<string, string>;
}

/** The files at and below some names, less what was forgotten. */
export function walk(tree: Tree, starts: string[]): Found {
  const found: Found = { files: new Set(), barred: new Map() };
  const visit = (name: string, above: string[]): void => {
    if (name === MANIFEST || tree.places.isReserved(name) || !isTracked(tree.rules, name)) return;
    const reason = whyBarred(name);
    if (reason) return void found.barred.set(name, reason);
    const stats = tree.stat(name);
    if (!stats) return;
    const identity = `${stats.dev}:${stats.ino}`;
    if (stats.isFile() || stats.isSymbolicLink()) found.files.add(name);
    else if (!stats.isDirectory()) found.barred.set(name, 'no file or link');
    else if (above.includes(identity)) found.barred.set(name, 'a loop of links');
    else
      for (const child of readdirSync(tree.places.pathOf(name)))
        visit(`${name}/${child}`, [...above, identity]);
    if (found.files.size > MAX_FILES)
      throw new Failure(`More than ${MAX_FILES} files would travel. Forget a folder that need not.`);
  };
  for (const start of starts) visit(start, []);
  return found;
}

export const TOO_LARGE = `over ${MAX_FILE_SIZE / MIB} MiB`;

/** Why a file's present content may not leave this host. */
export function whyHeld(tree: Tree, name: string): string | undefined {
  const stats = tree.stat(name);
  if (!stats?.isFile()) return undefined;
  if (stats.size > MAX_FILE_SIZE) return TOO_LARGE;
  return tree.rules.get(name) === 'force'
    ? undefined
    : secretIn(name, readFileSync(tree.places.pathOf(name)));
}
