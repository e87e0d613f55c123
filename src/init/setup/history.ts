// What earlier runs of `myshell setup` have done.
import { join } from 'node:path';
import { stateDir } from '../../config/paths.js';
import { Journal } from '../../lib/journal/journal.js';

export function setupJournal(): Journal {
  return new Journal(join(stateDir(), 'setup'));
}

/** The files that setup has written, by their real paths, and whether it made them. */
export function filesWritten(): Map<string, { created: boolean }> {
  const files = new Map<string, { created: boolean; digest: string }>();
  for (const step of [...setupJournal().standing()].reverse().flatMap(({ steps }) => steps)) {
    if ('to' in step) continue;
    const { path, before, after } = step;
    if (after.kind !== 'file') files.delete(path);
    else {
      const known = files.get(path);
      const stillOurs = before.kind === 'file' && known?.created === true && known.digest === before.digest;
      files.set(path, { created: before.kind === 'none' || stillOurs, digest: after.digest });
    }
  }
  return files;
}
