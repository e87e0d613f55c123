import { lstatSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fsPath } from '@myshell/lib/bytes';
import { digestFile } from '@myshell/lib/digest';
import { unlessMissing } from '@myshell/lib/errors';
import type { Change } from '@myshell/lib/journal/changes';
import { Failure } from '@myshell/sdk';
import { contentsOf, type Item } from './contents.js';

export interface Verdict {
  path: string;
  /** `same` and `kept` are both left alone; what is `kept` differs from the template's. */
  action: 'create' | 'remove' | 'same' | 'kept';
}

/** What copying a template into a folder would do. Both paths are absolute. */
export function plan(template: string, dir: string): { verdicts: Verdict[]; changes: Change[] } {
  if (!canBeFolder(dir)) throw new Failure(`${dir} is not a folder, and cannot be made one.`);
  const verdicts: Verdict[] = [];
  const changes: Change[] = [];
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Node has no other way to read it.
  const umask = process.umask();
  for (const item of contentsOf(template)) {
    const [from, path] = [join(template, item.path), join(dir, item.path)];
    const action = judge(item, from, path);
    verdicts.push({ path, action });
    if (action !== 'create') continue;
    // A template may be installed read-only, and its copy is there to be edited.
    const mode = (item.mode | 0o600) & ~umask;
    changes.push(item.isFolder ? { type: 'mkdir', path } : { type: 'write', path, content: { from }, mode });
  }
  return { verdicts, changes };
}

function judge({ isFolder }: Item, from: string, path: string): Verdict['action'] {
  if (!exists(path)) return canBeFolder(dirname(path)) ? 'create' : 'kept';
  const stats = unlessMissing(() => statSync(fsPath(path)));
  const same = isFolder ? stats?.isDirectory() : stats?.isFile() && digestFile(path) === digestFile(from);
  return same ? 'same' : 'kept';
}

/** A link exists even where it leads nowhere. */
function exists(path: string): boolean {
  return unlessMissing(() => lstatSync(fsPath(path))) !== undefined;
}

function canBeFolder(path: string): boolean {
  if (!exists(path)) return canBeFolder(dirname(path));
  return unlessMissing(() => statSync(fsPath(path)))?.isDirectory() ?? false;
}
