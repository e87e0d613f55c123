// Not write-file-atomic: that takes no names that are bytes, replaces a dangling link, and hooks signals.
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { decodeName, fsPath } from './bytes.js';
import { codeOf, unlessMissing } from './errors.js';
import { copyOwnership } from './ownership.js';

export interface WriteOptions {
  /** Exact permissions. By default a file keeps its own, and a new one follows the umask. */
  mode?: number;
  /** False skips the wait for the disk, for a file that can be rebuilt. */
  durable?: boolean;
}

/** What a link holds. Undefined for anything else, and for nothing. */
export function linkTarget(path: string): string | undefined {
  try {
    return unlessMissing(() => decodeName(fs.readlinkSync(fsPath(path), 'buffer')));
  } catch (error) {
    if (codeOf(error) === 'EINVAL') return undefined;
    throw error;
  }
}

/** Where a write to this path lands: the end of its chain of links, which need not exist. */
export function followLinks(path: string): string {
  const real = unlessMissing(() => fs.realpathSync.native(fsPath(path), 'buffer'));
  if (real) return decodeName(real);
  const parent = dirname(path) === path ? path : followLinks(dirname(path));
  // Another process may have made a plain file here by now.
  const target = linkTarget(path);
  return target ? followLinks(resolve(parent, target)) : join(parent, basename(path));
}

/** Has `make` create something beside `path`, then moves it into place in one step, unless that gives false. */
export function replace(path: string, make: (temporary: string | Buffer) => unknown): void {
  const temporary = fsPath(
    join(dirname(path), `.myshell-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`),
  );
  try {
    if (make(temporary) === false) fs.rmSync(temporary);
    else fs.renameSync(temporary, fsPath(path));
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    // The user knows the file by its own name.
    throw Object.assign(error as Error, { path });
  }
}

/** Puts a new file at `path` itself, whole or not at all. `fill` writes its content. */
export function replaceFile(
  path: string,
  fill: (descriptor: number) => void,
  options: WriteOptions = {},
): void {
  const stats = unlessMissing(() => fs.lstatSync(fsPath(path)));
  const old = stats?.isFile() ? stats : undefined;
  const { mode = old && old.mode & 0o7777, durable = true } = options;
  replace(path, (temporary) => {
    const descriptor = fs.openSync(temporary, 'wx', mode);
    try {
      // A file that can be rebuilt is myshell's own, and nobody has given it rights.
      const isKept = !old || !durable || copyOwnership(path, old, temporary, descriptor);
      fill(descriptor);
      if (mode !== undefined) fs.fchmodSync(descriptor, mode);
      if (durable) fs.fsyncSync(descriptor);
      if (!isKept) overwrite(path, temporary, mode);
      return isKept;
    } finally {
      fs.closeSync(descriptor);
    }
  });
}

// For a file whose owner or group this user cannot give to a new one. The whole copy beside it shows that
// there is room, and is the way back if the machine stops in between.
function overwrite(path: string, copy: string | Buffer, mode: number | undefined): void {
  const content = fs.readFileSync(copy);
  const descriptor = fs.openSync(fsPath(path), 'r+');
  try {
    if (mode !== undefined && mode !== (fs.fstatSync(descriptor).mode & 0o7777))
      fs.fchmodSync(descriptor, mode);
    fs.writeFileSync(descriptor, content);
    fs.ftruncateSync(descriptor, content.length);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

// Not `recursive`, with which Node never returns where a folder refuses children, as /proc does.
function makeFolder(path: string): void {
  if (fs.existsSync(fsPath(path))) return;
  makeFolder(dirname(path));
  try {
    fs.mkdirSync(fsPath(path));
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
  }
}

/** Writes a file whole or not at all, making its folder. A link stays a link; its rights stay too. */
export function writeAtomic(path: string, content: string | Uint8Array, options: WriteOptions = {}): void {
  const target = followLinks(resolve(path));
  makeFolder(dirname(target));
  replaceFile(target, (descriptor) => fs.writeFileSync(descriptor, content), options);
}
