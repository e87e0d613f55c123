import { lstatSync } from 'node:fs';
import type { Change } from '../../lib/journal/changes.js';

/** One line of what `myshell setup` does. */
export interface Action {
  /** Absent where something is only reported. */
  change?: Change;
  verb: 'create' | 'edit' | 'remove' | 'keep';
  path: string;
  why: string;
}

/** A link exists even if its target does not. */
export function exists(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

export function writing(path: string, content: string | Uint8Array, why: string, mode?: number): Action {
  return {
    change: { type: 'write', path, content, mode },
    verb: exists(path) ? 'edit' : 'create',
    path,
    why,
  };
}

export function removing(path: string, why: string): Action {
  return { change: { type: 'remove', path }, verb: 'remove', path, why };
}

export function changesOf(actions: Action[]): Change[] {
  return actions.flatMap(({ change }) => change ?? []);
}
