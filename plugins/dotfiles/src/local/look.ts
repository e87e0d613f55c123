// A path that is missing, or ends in a loop of links, holds nothing.
import { lstatSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { followLinks } from '@myshell/lib/atomic';
import { codeOf, unlessMissing } from '@myshell/lib/errors';

/** A path with the links above it resolved, and not its own. */
export function placeOf(path: string): string {
  return join(followLinks(dirname(path)), basename(path));
}

export function lstat(path: string): Stats | undefined {
  return unlessLooping(() => lstatSync(path, { throwIfNoEntry: false }));
}

export function stat(path: string): Stats | undefined {
  return unlessLooping(() => statSync(path, { throwIfNoEntry: false }));
}

function unlessLooping(look: () => Stats | undefined): Stats | undefined {
  try {
    return unlessMissing(look);
  } catch (error) {
    if (codeOf(error) === 'ELOOP') return undefined;
    throw error;
  }
}
