// The target folder. Nothing here follows a link inside it, so nothing outside it is touched.
import * as fs from 'node:fs';
import { readdir, rmdir, unlink } from 'node:fs/promises';
import { dirname, join } from 'node:path';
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

/** Deletes files, and then the folders that this leaves empty. */
export async function deleteAll(target: string, paths: string[], signal?: AbortSignal): Promise<void> {
  const root = decodeName(fs.realpathSync.native(target, 'buffer'));
  for (const path of paths.toSorted().reverse()) {
    signal?.throwIfAborted();
    const file = join(root, path).replace(/\/$/, '');
    // A folder may since have become a link, and what lies behind that is another file.
    const parent = unlessMissing(() => decodeName(fs.realpathSync.native(fsPath(dirname(file)), 'buffer')));
    if (parent !== dirname(file) || !file.startsWith(`${root}/`)) continue;
    const stats = unlessMissing(() => fs.lstatSync(fsPath(file)));
    if (stats?.isDirectory() !== isFolder(path)) continue;
    await (isFolder(path) ? rmdir : unlink)(fsPath(file)).catch((error: unknown) => {
      // A folder stays for the excluded files in it.
      if (codeOf(error) !== 'ENOTEMPTY' && codeOf(error) !== 'ENOENT') throw error;
    });
  }
}
