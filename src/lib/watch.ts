import { statSync } from 'node:fs';

const SECOND = 1_000_000_000n;

/** A path as it was when something was built from it. */
export interface WatchedPath {
  path: string;
  /** In nanoseconds, as text so that JSON can hold it. Absent where there was nothing. */
  modified?: string;
  /** Its file system keeps whole seconds, and that second is not over: another edit could get the same time. */
  unsettled?: true;
}

/** Call this before reading the path, so that a change made while it is read is not missed. */
export function watchPath(path: string): WatchedPath {
  try {
    const time = statSync(path, { bigint: true, throwIfNoEntry: false })?.mtimeNs;
    if (time === undefined) return { path };
    // FAT counts in steps of two seconds.
    const isUnsettled = time % SECOND === 0n && Math.abs(Date.now() - Number(time / 1_000_000n)) < 2000;
    return { path, modified: time.toString(), ...(isUnsettled && { unsettled: true }) };
  } catch {
    // The shell's tests cannot see it either.
    return { path };
  }
}

export function isUnchanged({ path, modified, unsettled }: WatchedPath): boolean {
  return !unsettled && watchPath(path).modified === modified;
}
