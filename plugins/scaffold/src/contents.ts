import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decodeName, fsPath } from '@myshell/lib/bytes';
import { Failure } from '@myshell/sdk';

const MOST_ENTRIES = 10_000;
const DEEPEST = 32;

/** A file or an empty folder of a template. */
export interface Item {
  /** Relative to the template. */
  path: string;
  isFolder: boolean;
  mode: number;
}

/** Links are followed, since a dotfile manager may have put them there. */
export function contentsOf(root: string): Item[] {
  const items: Item[] = [];
  let seen = 0;

  function visit(path: string, depth: number): void {
    const full = join(root, path);
    if (depth > 0 && ++seen > MOST_ENTRIES)
      throw new Failure(`${root} has more than the limit of ${MOST_ENTRIES} entries.`);
    if (depth > DEEPEST)
      throw new Failure(`${root} is deeper than the limit of ${DEEPEST}. Does a link loop?`);
    const stats = statSync(fsPath(full));
    const isFolder = stats.isDirectory();
    if (!isFolder && !stats.isFile()) throw new Failure(`${full} is not a regular file.`);

    const names = isFolder ? namesIn(full) : [];
    if (names.length === 0 && depth > 0) items.push({ path, isFolder, mode: stats.mode & 0o777 });
    for (const name of names) visit(join(path, name), depth + 1);
  }

  visit('', 0);
  return items;
}

function namesIn(folder: string): string[] {
  const names = readdirSync(fsPath(folder), 'buffer').map(decodeName);
  return names.filter((name) => name !== '.git').sort();
}
