import { dirname, isAbsolute } from 'node:path';
import { entryPath } from '@myshell/lib/arguments';
import { linkTarget } from '@myshell/lib/atomic';
import { Failure } from '@myshell/sdk';

const MAX_LINKS = 40;

export interface Need {
  /** Absolute, with no link among its folders. */
  path: string;
  /** The first reason that was found for it. */
  reason: string;
  deleted: boolean;
}

/** The files found so far, and what could not be found. */
export class Needs {
  readonly files = new Map<string, Need>();
  readonly problems = new Set<string>();

  add(path: string, reason: string, deleted = false): void {
    const known = this.files.get(path);
    if (known) known.deleted ||= deleted;
    else this.files.set(path, { path, reason, deleted });
  }

  /** Adds a file and each link on the way to it, since each may be another package's. Gives the last. */
  follow(file: string, reason: string): string {
    let path = entryPath(file);
    for (let links = 0; links <= MAX_LINKS; links++) {
      const target = linkTarget(path);
      this.add(path, reason);
      if (target === undefined) return path;
      path = entryPath(isAbsolute(target) ? target : `${dirname(path)}/${target}`);
    }
    throw new Failure(`${file} leads through too many links.`);
  }
}
