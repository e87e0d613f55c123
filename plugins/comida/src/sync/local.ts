// The target folder. Nothing here follows a link inside it, so nothing outside it is touched.
import * as fs from 'node:fs';
import { readdir, rmdir, unlink } from 'node:fs/promises';
import { join } from 'node:path';
import { decodeName, fsPath } from '@myshell/lib/bytes';
import { codeOf, unlessMissing } from '@myshell/lib/errors';
import { isFolder } from './plan.js';

export interface Held {
  size: number;
  modified: number;
  link?: string;
}

/** All that the target holds and that is not excluded, by path. */
export async function walk(
  target: string,
  isExcluded: (path: string) => boolean,
): Promise<Map<string, Held>> {
  const held = new Map<string, Held>();
  const folders = fs.existsSync(target) ? [''] : [];
  for (const folder of folders) {
    for (const bytes of await readdir(fsPath(join(target, folder)), 'buffer')) {
      const file = fsPath(join(target, folder, decodeName(bytes)));
      const stats = fs.lstatSync(file, { throwIfNoEntry: false });
      const path = folder + decodeName(bytes) + (stats?.isDirectory() ? '/' : '');
      if (!stats || isExcluded(path)) continue;
      const link = stats.isSymbolicLink() ? decodeName(fs.readlinkSync(file, 'buffer')) : undefined;
      held.set(path, { size: stats.size, modified: Math.round(stats.mtimeMs), link });
      if (isFolder(path)) folders.push(path);
    }
  }
  return held;
}

/** Makes a real folder, in place of any file or link that has its name or that of one above. */
export function makeFolder(target: string, path: string): void {
  let folder = target;
  for (const name of path.split('/').filter((part) => part && part !== '.')) {
    folder = join(folder, name);
    const stats = fs.lstatSync(fsPath(folder), { throwIfNoEntry: false });
    if (stats?.isDirectory()) continue;
    if (stats) fs.unlinkSync(fsPath(folder));
    fs.mkdirSync(fsPath(folder));
  }
}

/** Whether the target has this file or folder itself, and not behind a link that a folder has become. */
export function holds(target: string, path: string): boolean {
  const names = path.replace(/\/$/, '').split('/');
  if (names.some((name) => ['', '.', '..'].includes(name))) return false;
  return names.every((_name, depth) => {
    const stats = unlessMissing(() => fs.lstatSync(fsPath(join(target, ...names.slice(0, depth + 1)))));
    return stats?.isDirectory() === (depth < names.length - 1 || isFolder(path));
  });
}

/** Deletes files, and then the folders that this leaves empty. */
export async function deleteAll(target: string, paths: string[], signal?: AbortSignal): Promise<void> {
  for (const path of paths.toSorted().reverse()) {
    signal?.throwIfAborted();
    if (!holds(target, path)) continue;
    await (isFolder(path) ? rmdir : unlink)(fsPath(join(target, path))).catch((error: unknown) => {
      // A folder stays for the excluded files in it.
      if (codeOf(error) !== 'ENOTEMPTY' && codeOf(error) !== 'ENOENT') throw error;
    });
  }
}
