// Finds the names that the command line means, folder by folder.
import { lstatSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { Failure } from '@myshell/sdk';
import { decodeName, fsPath, realPath } from '@myshell/sdk/files';
import type { Name } from './names.js';

const MAX_NAMES = 500_000;

export interface Folder {
  path: string;
  /** All that is in it, by name. */
  entries: Map<string, Name>;
  chosen: Set<Name>;
}

export function select(files: string[]): Folder[] {
  const folders = new Map<string, Folder>();
  const realPaths = new Map<string, string>();

  function open(typed: string): Folder {
    const path = realPaths.get(typed) ?? realPath(typed);
    const folder = folders.get(path) ?? { path, entries: list(path), chosen: new Set() };
    realPaths.set(typed, path);
    folders.set(path, folder);
    return folder;
  }

  for (const file of files.length > 0 ? files : ['.']) {
    if (meansItsContents(file, files.length === 1)) {
      const { entries, chosen } = open(file);
      for (const entry of entries.values()) if (!entry.name.startsWith('.')) chosen.add(entry);
    } else {
      const isFolder = lstatSync(fsPath(file)).isDirectory();
      const { entries, chosen } = open(dirname(file));
      // A file system that ignores case finds names that it does not list.
      chosen.add(entries.get(basename(file)) ?? { name: basename(file), isFolder });
    }
  }
  return [...folders.values()];
}

function meansItsContents(file: string, isAlone: boolean): boolean {
  if (/(^|\/)\.\.?$|\/$/.test(file)) return true;
  return isAlone && !/\d/.test(basename(file)) && statSync(fsPath(file)).isDirectory();
}

function list(path: string): Map<string, Name> {
  const found = readdirSync(fsPath(path), { withFileTypes: true, encoding: 'buffer' });
  if (found.length > MAX_NAMES) throw new Failure(`${path} holds more than the limit of ${MAX_NAMES} names.`);
  const entries = new Map<string, Name>();
  for (const entry of found) {
    const name = decodeName(entry.name);
    entries.set(name, { name, isFolder: entry.isDirectory() });
  }
  return entries;
}
