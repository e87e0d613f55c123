import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, resolve } from 'node:path';
import { Failure } from '../sdk/errors.js';
import { unlessMissing } from './errors.js';

export function home(): string {
  return resolve(process.env.HOME || homedir());
}

export function expandHome(path: string): string {
  return path === '~' || path.startsWith('~/') ? home() + path.slice(1) : path;
}

/** A path as the user would write it: `~/x` for one under HOME. */
export function tildify(path: string): string {
  return path === home() || path.startsWith(`${home()}/`) ? `~${path.slice(home().length)}` : path;
}

/** Whether a folder, or the nearest one above it that exists, is another user's, as under `sudo -E`. */
export function isForeign(dir: string): boolean {
  const stats = unlessMissing(() => statSync(dir));
  if (!stats) return isForeign(dirname(dir));
  // A sticky folder such as /tmp is everyone's.
  return stats.uid !== process.getuid?.() && !(stats.mode & 0o1000);
}

export function assertOwn(dir: string): void {
  if (isForeign(dir)) {
    throw new Failure(`${dir} belongs to another user, so nothing is written there. Run this as that user.`);
  }
}
