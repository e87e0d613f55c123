import { existsSync, rmdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { dataDir, stateDir } from '../../config/paths.js';
import { setupJournal } from '../../init/setup/history.js';
import { holdSignals } from '../../lib/signals.js';

/** A first setup that is refused, or interrupted, takes away the folders that it made for itself. */
export function withNoTraceOnFailure<T>(work: () => Promise<T>): Promise<T> {
  const made = [dataDir(), stateDir()].filter((dir) => !existsSync(dir));
  const parents = made.flatMap(missingParents).sort((a, b) => b.length - a.length);
  return holdSignals(async () => {
    try {
      return await work();
    } catch (error) {
      // Unless a setup beside this one has come to use them.
      if (!setupJournal().last()) for (const dir of made) rmSync(dir, { recursive: true, force: true });
      parents.forEach(removeIfEmpty);
      throw error;
    }
  });
}

function missingParents(path: string): string[] {
  const parent = dirname(path);
  return existsSync(parent) ? [] : [parent, ...missingParents(parent)];
}

function removeIfEmpty(dir: string): void {
  try {
    rmdirSync(dir);
  } catch {
    // Something else has come to use it.
  }
}
