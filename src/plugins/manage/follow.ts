// After an undo: has the installed copies follow the config and the lock, which stay as they are.
import { currentLock } from '../declared.js';
import { bringBack, remove, storedNames } from '../store.js';
import type { Change } from './session.js';
import type { Situation } from './situation.js';
import { needsSync, syncOne } from './sync.js';

export function planFollowing(situation: Situation, names: string[]): Change[] {
  return names.flatMap((name): Change[] => {
    const declared = situation.declaration(name);
    if (!declared) {
      if (!storedNames().includes(name)) return [];
      return [{ name, run: ({ dir }) => (remove(name, dir), { name, action: 'removed' }) }];
    }
    const locked = currentLock(declared);
    if (!locked || !needsSync(declared, situation)) return [];
    const title = bringBack(name, locked) ? undefined : `Installing ${name}`;
    return [{ name, title, run: (workspace) => syncOne(declared, workspace, false) }];
  });
}
