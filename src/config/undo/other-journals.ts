// Commands that change more than the config, such as adopt, keep a journal of their own in the state dir.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { followLinks } from '../../lib/atomic.js';
import { unlessMissing } from '../../lib/errors.js';
import { home } from '../../lib/home.js';
import { Journal, type Run } from '../../lib/journal/journal.js';
import { historyDir } from '../history.js';
import { configDir, stateDir } from '../paths.js';

/** The newest run that stands in any of them. Not setup's: one undo too many must not switch myshell off. */
export function lastOtherRun(): { journal: Journal; run: Run } | undefined {
  const own = [home(), configDir()].map((dir) => `${followLinks(dir)}/`);
  return (unlessMissing(() => readdirSync(stateDir())) ?? [])
    .map((name) => join(stateDir(), name))
    .filter((dir) => dir !== historyDir() && dir !== join(stateDir(), 'setup'))
    .flatMap((dir) => {
      const journal = new Journal(dir);
      const run = journal.last();
      // A copy of a home has the journals of the original.
      const isOurs = run?.steps.some(({ path }) => own.some((folder) => path.startsWith(folder)));
      return run && isOurs ? [{ journal, run }] : [];
    })
    .sort((a, b) => b.run.time.localeCompare(a.run.time))[0];
}
