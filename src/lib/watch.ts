import { statSync } from 'node:fs';

/** A path as it was when something was built from it. */
export interface Sighting {
  path: string;
  /** In nanoseconds, as text so that JSON can hold it. Absent where there was nothing. */
  modified?: string;
}

/** Call this before reading the path, so that a change made while it is read is not missed. */
export function sight(path: string): Sighting {
  try {
    return { path, modified: statSync(path, { bigint: true, throwIfNoEntry: false })?.mtimeNs.toString() };
  } catch {
    // The shell's tests cannot see it either.
    return { path };
  }
}

export function isUnchanged({ path, modified }: Sighting): boolean {
  return sight(path).modified === modified;
}
