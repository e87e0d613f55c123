import { existsSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Failure } from '../../sdk/errors.js';
import { followLinks, replaceFile } from '../atomic.js';
import { fsPath } from '../bytes.js';
import { digest, digestFile, eachChunk } from '../digest.js';
import type { Change, Entry, Step } from './changes.js';
import { entryAt, inodeAt } from './entries.js';

/** Turns changes into steps, and copies every old and new content into `store`, if given. Touches nothing else. */
export function stage(changes: Change[], store?: string): Step[] {
  const steps: Step[] = [];
  const planned = new Map<string, Entry>();
  const inodes = new Map<string, string | undefined>();
  const folders = new Set<string>();
  const inode = (path: string): string | undefined => (inodes.has(path) ? inodes.get(path) : inodeAt(path));

  function ensureFolder(path: string): void {
    if (folders.has(path)) return;
    folders.add(path);
    const exists = planned.has(path) ? planned.get(path)?.kind === 'folder' : existsSync(fsPath(path));
    if (!exists) add(path, { kind: 'folder' });
  }

  function add(path: string, after: Entry): void {
    if (after.kind !== 'none') ensureFolder(dirname(path));
    const before = planned.get(path) ?? entryAt(path);
    if (before.kind === 'folder' && (after.kind === 'file' || after.kind === 'link')) {
      throw new Failure(`${path} is a folder, so it cannot be replaced.`);
    }
    if (before.kind === 'file' && !planned.has(path)) keep({ from: path }, store, true);
    planned.set(path, after);
    steps.push({ path, before, after });
  }

  function rename(path: string, to: string): void {
    const moved = inode(path);
    if (moved === undefined) throw new Failure(`${path} does not exist.`);
    if (inode(to) !== undefined) throw new Failure(`${to} exists already.`);
    ensureFolder(dirname(to));
    inodes.set(path, undefined).set(to, moved);
    planned.set(path, { kind: 'none' });
    steps.push({ path, to, inode: moved });
  }

  for (const change of changes) {
    if (change.type === 'rename') rename(change.path, change.to);
    else if (change.type === 'remove') add(change.path, { kind: 'none' });
    else if (change.type === 'link') add(change.path, { kind: 'link', target: change.target });
    else if (change.type === 'mkdir') add(followLinks(change.path), { kind: 'folder', mode: change.mode });
    else {
      const path = change.replaceLink || planned.has(change.path) ? change.path : followLinks(change.path);
      add(path, { kind: 'file', digest: keep(change.content, store, false), mode: change.mode });
    }
  }
  return steps;
}

// New content need not wait for the disk here: it is checked against its digest before it is used.
function keep(
  content: string | Uint8Array | { from: string },
  store: string | undefined,
  durable: boolean,
): string {
  const isFile = typeof content === 'object' && 'from' in content;
  const name = isFile ? digestFile(content.from) : digest(content);
  const fill = (descriptor: number): void => {
    if (isFile) eachChunk(content.from, (piece) => writeFileSync(descriptor, piece));
    else writeFileSync(descriptor, content);
  };
  if (store !== undefined && (durable || !existsSync(join(store, name))))
    replaceFile(join(store, name), fill, { mode: 0o600, durable });
  return name;
}
