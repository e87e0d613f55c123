import { lstatSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unlessMissing } from '../lib/errors.js';

/** A line of what `myshell clean` shows. Plugins print the same. */
export interface Item {
  what: string;
  bytes: number;
  /** It holds a file, or a version of one, that is nowhere else. */
  onlyCopy: boolean;
}

/** Files or folders of the core's that could go. */
export interface Leftover {
  what: string;
  onlyCopy: boolean;
  paths: string[];
  /** The lock to hold while they are removed. */
  lock?: string;
}

export function pathsIn(dir: string): string[] {
  const names = unlessMissing(() => readdirSync(dir)) ?? [];
  return names.filter((name) => !name.startsWith('.')).map((name) => join(dir, name));
}

export function modifiedAt(path: string): number {
  return unlessMissing(() => lstatSync(path).mtimeMs) ?? 0;
}

export function bytesIn(path: string): number {
  const stats = unlessMissing(() => lstatSync(path));
  if (!stats?.isDirectory()) return stats?.size ?? 0;
  return readdirSync(path).reduce((sum, name) => sum + bytesIn(join(path, name)), 0);
}

/** A folder first loses its name, so that a kill leaves nothing that passes for a whole one. */
export function removeWhole(path: string): void {
  const doomed = join(dirname(path), '.removing');
  rmSync(doomed, { recursive: true, force: true });
  unlessMissing(() => renameSync(path, doomed));
  rmSync(doomed, { recursive: true, force: true });
}
