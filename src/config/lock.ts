// Reading and changing myshell.lock.
import { changeConfig } from './change.js';
import { editedLock, lockFile, type LockScope, type Pins, type Section } from './lock-file.js';

export { lockFile, readLock } from './lock-file.js';

/** Sets entries of one section. All else stays, even what another process just wrote. */
export async function updateLock(section: Section, changes: Pins, scope?: LockScope): Promise<void> {
  // Where nothing would change, a home that cannot be written to is no obstacle.
  if (editedLock(lockFile(scope), undefined, section, changes) === undefined) return;
  await changeConfig((draft) => draft.pin(section, changes, scope));
}
