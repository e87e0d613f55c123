// The data and state dirs hold copies of the config and of the user's files, and so their secrets.
import { chmodSync, mkdirSync, statSync } from 'node:fs';
import { isForeign } from '../lib/home.js';
import { dataDir, stateDir } from './paths.js';

/** Closes both to other users. A dir that cannot be changed, as in a read-only home, is left as it is. */
export function makeOwnDirsPrivate({ create = false } = {}): void {
  for (const dir of [dataDir(), stateDir()]) {
    try {
      if (create && !isForeign(dir)) mkdirSync(dir, { recursive: true });
      const stats = statSync(dir, { throwIfNoEntry: false });
      if (stats && stats.mode & 0o077 && stats.uid === process.getuid?.()) chmodSync(dir, 0o700);
    } catch {
      continue;
    }
  }
}
