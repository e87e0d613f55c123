import { counted } from '@myshell/lib/text';
import { someOf } from '../words.js';

export interface Progress {
  phase: 'listing' | 'files' | 'indexes' | 'deleting';
  files: number;
  totalFiles: number;
  bytes: number;
  totalBytes: number;
}

/** What a sync has to work with. It keeps `progress` up to date, and adds what fails to `problems`. */
export interface Context {
  /** This mirror's own folder for state. */
  dir: string;
  progress: Progress;
  problems: string[];
  signal: AbortSignal;
}

export interface Transfer {
  path: string;
  /** Absent where the source does not tell it beforehand. */
  size?: number;
}

/** What a sync will change. Paths are relative to the target, and a folder's ends in a slash. */
export interface Plan {
  /** All that the source has. */
  paths: Set<string>;
  /** How many of those are files and links. */
  files: number;
  /** Their size. Only after the transfer is it sure to be known. */
  size(): number;
  /** How many the target has, less those that are excluded. */
  held: number;
  transfers: Transfer[];
  deletions: string[];
  /** Brings the files and then, unless there was a problem, the indexes. */
  transfer(): Promise<void>;
}

export function isFolder(path: string): boolean {
  return path.endsWith('/');
}

/** The paths, and the folders above them. */
export function withFolders(paths: Iterable<string>): Set<string> {
  const all = new Set<string>();
  for (const path of paths) {
    all.add(path);
    for (const { index } of path.matchAll(/\//g)) all.add(path.slice(0, index + 1));
  }
  return all;
}

/** Why a plan must not be carried out, if there is a reason. */
export function objectionTo({ files, held, deletions }: Plan, maxDelete: number): string | undefined {
  if (files === 0) return 'The source is empty, so nothing was changed.';
  const doomed = deletions.filter((path) => !isFolder(path));
  if (doomed.length * 100 <= maxDelete * held) return undefined;
  const share = Math.ceil((doomed.length * 100) / held);
  return (
    `It would delete ${doomed.length} of ${counted(held, 'file')} (${share}%, the limit is ${maxDelete}%), so ` +
    `nothing was changed: ${someOf(doomed, 3)}. If that is right, sync with --max-delete ${share}.`
  );
}
