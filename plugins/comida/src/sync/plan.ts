import { counted } from '@myshell/lib/text';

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
  size: number;
}

/** What a sync will change. Paths are relative to the target, and a folder's ends in a slash. */
export interface Plan {
  /** How many files and links the source has, and their size. */
  files: number;
  size: number;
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

/** Why a plan must not be carried out, if there is a reason. */
export function objectionTo({ files, held, deletions }: Plan, maxDelete: number): string | undefined {
  if (files === 0) return 'The source is empty, so nothing was changed.';
  const doomed = deletions.filter((path) => !isFolder(path)).length;
  if (doomed * 100 <= maxDelete * held) return undefined;
  const share = Math.ceil((doomed * 100) / held);
  return (
    `It would delete ${doomed} of ${counted(held, 'file')} (${share}%, the limit is ${maxDelete}%), so nothing ` +
    `was changed. If that is right, sync with --max-delete ${share}.`
  );
}
