// The one way to write in the config dir: under a lock, and through the journal that `myshell undo` reads.
import { AsyncLocalStorage } from 'node:async_hooks';
import { join } from 'node:path';
import { assertOwn } from '../lib/home.js';
import { withLock } from '../lib/lock.js';
import { Draft } from './draft.js';
import { configJournal, record } from './history.js';
import { configDir, stateDir } from './paths.js';

const holdsLock = new AsyncLocalStorage<true>();

/** Runs work while no other myshell on this host changes the config. It may call `changeConfig`. */
export async function withConfigLock<T>(work: () => T | Promise<T>): Promise<T> {
  if (holdsLock.getStore()) return work();
  for (const dir of [configDir(), stateDir()]) assertOwn(dir);
  return withLock(join(stateDir(), 'locks', 'config'), async () => {
    await configJournal().recover();
    return holdsLock.run(true, work);
  });
}

/** Makes all the changes that `plan` puts in the draft, or none. Gives what `plan` gives. */
export async function changeConfig<T>(plan: (draft: Draft) => T): Promise<T> {
  return withConfigLock(async () => {
    const draft = new Draft();
    const result = plan(draft);
    await record(draft.changes());
    return result;
  });
}
