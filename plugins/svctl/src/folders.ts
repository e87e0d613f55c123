// Where services are found.
import { readdirSync, statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { decodeName, fsPath } from '@myshell/lib/bytes';
import { unlessMissing } from '@myshell/lib/errors';
import { didYouMean } from '@myshell/lib/nearest';
import { ServiceError } from './error.js';

const USUAL = [
  '/etc/service',
  '/service',
  '/var/service',
  '/run/runit/service',
  '/usr/local/var/service',
  '/opt/homebrew/var/service',
];

export function serviceFolders(): string[] {
  const named = (process.env.SVDIR ?? '').split(delimiter).filter(Boolean);
  return named.length > 0 ? named : USUAL;
}

/** The names in the folders, sorted and each once. Like the supervisors, it passes over those with a dot first. */
export function serviceNames(folders: string[]): string[] {
  const names = folders.flatMap((folder) =>
    (unlessMissing(() => readdirSync(fsPath(folder), 'buffer')) ?? [])
      .map(decodeName)
      .filter((name) => !name.startsWith('.') && isFolder(join(folder, name))),
  );
  return [...new Set(names)].sort();
}

/** A word that starts with `/` or `.` is a path. One such as `web/log` is a name first, and then a path. */
export function locate(word: string, folders: string[]): string {
  const isPath = /^[./]/.test(word);
  const places = isPath || word === '' ? [] : folders.map((folder) => resolve(folder, word));
  if (isPath || word.includes('/')) places.push(resolve(word));
  const found = places.find(isFolder);
  if (found) return found;
  if (isPath) throw new ServiceError('NOT_FOUND', `There is no folder ${word}.`);

  const choices = isFolder(word) ? [`./${word}`] : serviceNames(folders);
  const hint = didYouMean(word, choices) || ' Give its path, or set SVDIR.';
  throw new ServiceError('NOT_FOUND', `There is no service "${word}" in ${describe(folders)}.${hint}`);
}

/** The folders, for a message: those that exist, if any do. */
export function describe(folders: string[]): string {
  return (folders.some(isFolder) ? folders.filter(isFolder) : folders).join(', ');
}

function isFolder(path: string): boolean {
  try {
    return statSync(fsPath(path)).isDirectory();
  } catch {
    return false;
  }
}
