import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { replace, replaceFile } from '../atomic.js';
import { fsPath } from '../bytes.js';
import { digestFile, eachChunk } from '../digest.js';
import { unlessMissing } from '../errors.js';
import type { Entry, Step } from './changes.js';
import { entryAt, inodeAt, sameContent } from './entries.js';

/**
 * Makes one step. False means that someone else has changed the path, and it was left as it is.
 * When `resuming`, the step may have been made before.
 */
export function perform(step: Step, store: string, resuming: boolean): boolean {
  if ('to' in step) {
    const inode = inodeAt(step.path);
    if (resuming && inode !== step.inode) return true;
    if (inode === undefined || inodeAt(step.to) !== undefined) return false;
    fs.renameSync(fsPath(step.path), fsPath(step.to));
    return true;
  }
  const current = entryAt(step.path);
  if (sameContent(current, step.after)) {
    if ('mode' in step.after && step.after.mode !== undefined)
      fs.chmodSync(fsPath(step.path), step.after.mode);
    return true;
  }
  return sameContent(current, step.before) && put(step.path, current, step.after, store);
}

/**
 * Leaves out the steps that emptied a folder which is a link by now. They were made, and to make them
 * again would remove what the link leads to.
 */
export function notBehindNewLinks(steps: Step[]): Step[] {
  const links = steps.flatMap((step, index) =>
    'after' in step && step.after.kind === 'link' && sameContent(entryAt(step.path), step.after)
      ? [[step.path, index] as const]
      : [],
  );
  const madeAt = new Map(links);
  const isBehind = (path: string, index: number): boolean =>
    dirname(path) !== path && ((madeAt.get(dirname(path)) ?? -1) > index || isBehind(dirname(path), index));
  return steps.filter(({ path }, index) => !isBehind(path, index));
}

function put(path: string, current: Entry, wanted: Entry, store: string): boolean {
  if (current.kind === 'folder') {
    if (fs.readdirSync(fsPath(path)).length > 0) return false;
    fs.rmdirSync(fsPath(path));
  } else if (current.kind !== 'none' && (wanted.kind === 'none' || wanted.kind === 'folder')) {
    fs.unlinkSync(fsPath(path));
  }

  if (wanted.kind === 'folder') {
    fs.mkdirSync(fsPath(path), { mode: wanted.mode });
    if (wanted.mode !== undefined) fs.chmodSync(fsPath(path), wanted.mode);
  } else if (wanted.kind === 'link') {
    replace(path, (temporary) => fs.symlinkSync(fsPath(wanted.target), temporary));
  } else if (wanted.kind === 'file') {
    const source = join(store, wanted.digest);
    if (unlessMissing(() => digestFile(source)) !== wanted.digest) return false;
    const fill = (descriptor: number): void =>
      eachChunk(source, (piece) => fs.writeFileSync(descriptor, piece));
    replaceFile(path, fill, { mode: wanted.mode });
  }
  return true;
}
