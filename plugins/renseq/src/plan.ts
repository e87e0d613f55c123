import { encodeName } from '@myshell/sdk/files';
import { padNames } from './names.js';
import type { Folder } from './select.js';

export const MAX_NAME_BYTES = 255;

export interface Rename {
  from: string;
  to: string;
}

export interface Obstacle extends Rename {
  /** Why it cannot be, as the end of a sentence. */
  reason: string;
}

/** The renames, with absolute paths, in an order in which they can be made; and what stands in their way. */
export function plan(folders: Folder[], width?: number): { renames: Rename[]; obstacles: Obstacle[] } {
  const renames: Rename[] = [];
  const obstacles: Obstacle[] = [];
  // What is in a folder goes before the folder itself.
  for (const { path, entries, chosen } of folders.toSorted((a, b) => b.path.length - a.path.length)) {
    const prefix = path.replace(/\/?$/, '/');
    const names = [...chosen];
    const claims = new Map<string, string>();
    padNames(names, width).forEach((next, index) => {
      const name = names[index]?.name ?? next;
      if (name === next) return;
      const rename = { from: prefix + name, to: prefix + next };
      // A padded name is never padded again, so one that is taken now stays taken.
      const reason = entries.has(next) ? 'which exists' : objection(next, claims.get(next));
      if (reason) obstacles.push({ ...rename, reason });
      else renames.push(rename);
      claims.set(next, name);
    });
  }
  return { renames, obstacles };
}

function objection(name: string, rival: string | undefined): string | undefined {
  if (rival !== undefined) return `and so would ${rival}`;
  const mayBeLong = Buffer.byteLength(name) > MAX_NAME_BYTES;
  return mayBeLong && encodeName(name).length > MAX_NAME_BYTES ? 'which is too long for a name' : undefined;
}
