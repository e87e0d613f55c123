// A file that is replaced by a new one must keep who may use it: its owner, its group and its ACL.
import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { fsPath } from './bytes.js';

// The system's own ls and cp know its ACLs. Others on PATH, such as busybox's, may not.
const env = { PATH: '/usr/bin:/bin' };

const markedByFolder = new Map<string, Set<string>>();

/** Gives an open, empty file the rights of the one at `path`. False where this user may not. */
export function copyOwnership(
  path: string,
  old: fs.Stats,
  temporary: string | Buffer,
  descriptor: number,
): boolean {
  try {
    const { uid, gid } = fs.fstatSync(descriptor);
    if (uid !== old.uid || gid !== old.gid) fs.fchownSync(descriptor, old.uid, old.gid);
    if (!mayHaveAcl(path)) return true;
    // Node has no call for ACLs, and cannot hand a program a name that is not text.
    if (typeof temporary !== 'string' || fsPath(path) !== path) return false;
    execFileSync('cp', ['-p', path, temporary], { stdio: 'ignore', env });
    fs.ftruncateSync(descriptor);
    markedByFolder.delete(dirname(path));
    return true;
  } catch {
    return false;
  }
}

function mayHaveAcl(path: string): boolean {
  const folder = dirname(path);
  const marked = markedByFolder.get(folder) ?? listMarked(folder);
  markedByFolder.set(folder, marked);
  // Another process may have removed it by now, as builds that run at once do.
  const stats = fs.lstatSync(fsPath(path), { bigint: true, throwIfNoEntry: false });
  return stats !== undefined && marked.has(stats.ino.toString());
}

// ls puts + after the mode of a file with an ACL. On macOS, the @ of other attributes may hide it.
function listMarked(folder: string): Set<string> {
  const options = { encoding: 'latin1', maxBuffer: Infinity, env } as const;
  const listing = spawnSync('ls', ['-Ainq', `${folder}/`], options).stdout as string | null;
  return new Set([...(listing ?? '').matchAll(/^ *(\d+) -.{9}[+@]/gm)].map(([, inode = '']) => inode));
}
