import { lstatSync, readdirSync, type Stats, statSync } from 'node:fs';
import { Failure } from '@myshell/sdk';
import { codeOf, decodeName, fsPath } from '@myshell/sdk/files';

const MAX_FILES = 1_000_000;
// A file may go between the listing and the look at it, and a link may lead nowhere.
const NOT_THERE = ['ENOENT', 'ENOTDIR', 'ELOOP'];

export interface File {
  /** Its path below the folder. */
  name: string;
  size: number;
  modified: number;
  inode: number;
  /** Tells it from an earlier file that had the same inode. */
  born: number;
}

interface Scan {
  files: File[];
  /** Why some names could not be looked at. */
  errors: unknown[];
}

/** The regular files in a folder, and links to such. Links to folders are not followed. */
export function scan(root: string, recursive: boolean): Scan {
  const files: File[] = [];
  const errors: unknown[] = [];
  const base = root.replace(/\/?$/, '/');
  const pending = [''];

  function visit(name: string): void {
    const path = fsPath(base + name);
    const own = lstatSync(path);
    if (recursive && own.isDirectory()) pending.push(`${name}/`);
    const stats = own.isSymbolicLink() ? statSync(path) : own;
    if (stats.isFile()) files.push(fileOf(name, stats));
  }

  function attempt(work: (name: string) => void, name: string): void {
    try {
      work(name);
    } catch (error) {
      if (error instanceof Failure || name === '') throw error;
      if (!NOT_THERE.includes(codeOf(error) ?? '')) errors.push(error);
    }
  }

  function enter(folder: string): void {
    const names = namesIn(folder ? base + folder : root);
    if (files.length + names.length > MAX_FILES) {
      throw new Failure(`${root} holds more than the limit of ${MAX_FILES} files. Watch a smaller folder.`);
    }
    for (const name of names) attempt(visit, folder + name);
  }

  for (const folder of pending) attempt(enter, folder);
  return { files, errors };
}

function fileOf(name: string, { size, mtimeMs, ino, birthtimeMs }: Stats): File {
  return { name, size, modified: mtimeMs, inode: ino, born: birthtimeMs };
}

// Listing as bytes is slower, so it is left for a folder that needs it.
function namesIn(folder: string): string[] {
  const names = readdirSync(fsPath(folder));
  if (!names.some((name) => name.includes('\ufffd'))) return names;
  return readdirSync(fsPath(folder), 'buffer').map(decodeName);
}
