// macOS, and exFAT or SMB anywhere, take `README` and `readme` for one file. When the source renames one to the
// other, the old name seems to be left over, and deleting it would delete the file.
import { lstatSync, readdirSync, renameSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { decodeName, fsPath } from '@myshell/lib/bytes';
import { unlessMissing } from '@myshell/lib/errors';
import type { Plan } from './plan.js';

/** Maps a path in the target to the source's spelling of it. */
export type Respellings = Map<string, string>;

const fold = (path: string): string => path.normalize().toLowerCase();

/** Finds the planned deletions that are files of the source under another spelling. */
export function findRespellings(target: string, { paths, deletions }: Plan): Respellings {
  const respellings: Respellings = new Map();
  if (deletions.length === 0) return respellings;
  const doomed = new Map(deletions.map((path) => [fold(path), path]));
  const isSpelledSo = spellingTest(target);
  for (const path of paths) {
    const old = doomed.get(fold(path));
    if (old === undefined) continue;
    const isFound = unlessMissing(() => lstatSync(fsPath(join(target, path))));
    if (isFound && !isSpelledSo(path)) respellings.set(old, path);
  }
  return respellings;
}

export function respell(target: string, respellings: Respellings): void {
  for (const [old, path] of respellings) {
    if (basename(old) === basename(path)) continue;
    const folder = join(target, dirname(old));
    // Some file systems do nothing when asked to rename a file to what they take for the same name.
    const between = fsPath(join(folder, `.~respelled~${process.pid}`));
    unlessMissing(() => {
      renameSync(fsPath(join(folder, basename(old))), between);
      renameSync(between, fsPath(join(folder, basename(path))));
    });
  }
}

/** Gives a test of whether each name in a path is listed in its folder exactly so. */
function spellingTest(target: string): (path: string) => boolean {
  const listings = new Map<string, Set<string>>();
  const isSpelledSo = (path: string): boolean => {
    if (path === '.') return true;
    const folder = dirname(path);
    const names =
      listings.get(folder) ?? new Set(readdirSync(fsPath(join(target, folder)), 'buffer').map(decodeName));
    listings.set(folder, names);
    return names.has(basename(path)) && isSpelledSo(folder);
  };
  return isSpelledSo;
}
