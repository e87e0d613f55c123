import { lstatSync, readlinkSync } from 'node:fs';
import { Failure } from '../../sdk/errors.js';
import { decodeName, fsPath } from '../bytes.js';
import { digestFile } from '../digest.js';
import { unlessMissing } from '../errors.js';
import type { Entry } from './changes.js';

export function entryAt(path: string): Entry {
  const stats = unlessMissing(() => lstatSync(fsPath(path), { throwIfNoEntry: false }));
  if (!stats) return { kind: 'none' };
  if (stats.isSymbolicLink())
    return { kind: 'link', target: decodeName(readlinkSync(fsPath(path), 'buffer')) };
  if (stats.isDirectory()) return { kind: 'folder', mode: stats.mode & 0o7777 };
  if (stats.isFile()) return { kind: 'file', digest: digestFile(path), mode: stats.mode & 0o7777 };
  throw new Failure(`${path} is no file, folder or link, so it is left alone.`);
}

export function inodeAt(path: string): string | undefined {
  return unlessMissing(() =>
    lstatSync(fsPath(path), { bigint: true, throwIfNoEntry: false }),
  )?.ino.toString();
}

/** Whether two entries hold the same, permissions aside. */
export function sameContent(a: Entry, b: Entry): boolean {
  if (a.kind === 'file' && b.kind === 'file') return a.digest === b.digest;
  if (a.kind === 'link' && b.kind === 'link') return a.target === b.target;
  return a.kind === b.kind;
}
