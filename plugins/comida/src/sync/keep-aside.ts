// What lies in a target before its first sync is not known to be comida's, so none of it is lost.
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { fsPath } from '@myshell/lib/bytes';
import { unlessMissing } from '@myshell/lib/errors';
import { deleteAll, makeFolder, walk } from './local.js';
import { KEPT } from './patterns.js';
import { isFolder, type Plan, withFolders } from './plan.js';

export interface Kept {
  folder: string;
  paths: string[];
}

/**
 * Gives each file that the plan would delete or replace a second name, under `KEPT`. Gives the function to call
 * after the sync, however that ends, which drops those that the target still has.
 */
export async function keepAside(
  target: string,
  plan: Plan,
  isExcluded: (path: string) => boolean,
): Promise<() => Promise<Kept | undefined>> {
  const replaced = new Set(plan.transfers.map(({ path }) => path));
  const endangered = [...(await walk(target, isExcluded)).keys()].filter(
    (path) => !isFolder(path) && (replaced.has(path) || !plan.paths.has(path)),
  );
  if (endangered.length === 0) return () => Promise.resolve(undefined);

  const aside = `${KEPT}/${new Date().toISOString().replaceAll(':', '-')}`;
  const folder = join(target, aside);
  // A mirror is often served to everyone, and these files may not be meant for that.
  fs.mkdirSync(join(target, KEPT), { recursive: true, mode: 0o700 });
  for (const path of endangered) {
    makeFolder(target, join(aside, dirname(path)));
    duplicate(fsPath(join(target, path)), fsPath(join(folder, path)));
  }
  return async () => {
    const lost = new Set<string>();
    for (const path of endangered) if (!isSame(join(folder, path), join(target, path))) lost.add(path);
    const needless = endangered.filter((path) => !lost.has(path)).map((path) => join(aside, path));
    await deleteAll(target, [...withFolders(needless)]);
    return lost.size > 0 ? { folder, paths: [...lost].sort() } : undefined;
  };
}

// A sync never writes into a file, but puts a new one in its place, so a hard link is as good as a copy.
function duplicate(file: string | Buffer, copy: string | Buffer): void {
  const stats = fs.lstatSync(file);
  if (stats.isSymbolicLink()) {
    fs.symlinkSync(fs.readlinkSync(file, 'buffer'), copy);
    return;
  }
  try {
    fs.linkSync(file, copy);
  } catch (error) {
    if (!stats.isFile()) throw error;
    fs.copyFileSync(file, copy);
    fs.utimesSync(copy, stats.atime, stats.mtime);
  }
}

function isSame(one: string, other: string): boolean {
  const [first, second] = [one, other].map((file) => unlessMissing(() => fs.lstatSync(fsPath(file))));
  if (!first || !second || first.size !== second.size) return false;
  if (first.ino === second.ino && first.dev === second.dev) return true;
  if (first.isSymbolicLink() && second.isSymbolicLink())
    return fs.readlinkSync(fsPath(one), 'latin1') === fs.readlinkSync(fsPath(other), 'latin1');
  return first.isFile() && second.isFile() && haveSameBytes(one, other);
}

function haveSameBytes(one: string, other: string): boolean {
  const opened: number[] = [];
  try {
    for (const file of [one, other]) opened.push(fs.openSync(fsPath(file), 'r'));
    const buffers = opened.map((file) => ({ file, bytes: Buffer.allocUnsafe(256 * 1024) }));
    for (;;) {
      const [first, second] = buffers.map(({ file, bytes }) => bytes.subarray(0, fs.readSync(file, bytes)));
      if (!first || !second?.equals(first)) return false;
      if (first.length === 0) return true;
    }
  } catch {
    // What cannot be read stays kept.
    return false;
  } finally {
    for (const file of opened) fs.closeSync(file);
  }
}
