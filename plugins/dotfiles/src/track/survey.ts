import type { Tree } from '../local/tree.js';
import { isLitter, TOO_LARGE, walk, whyHeld } from '../local/walk.js';
import { isAuthorizedKeys, ONLY_WHEN_NAMED, privateHalfOf, STAYS_WITH_KEY } from '../secrets/ssh.js';

export interface Survey {
  /** What will travel. */
  files: string[];
  /** What will not, and why. */
  behind: Map<string, string>;
  /** The secrets that travel only by force. */
  forced: string[];
}

/** Whether a file stays behind when only its folder is added. */
export function mustBeNamed(name: string): boolean {
  return isLitter(name) || isAuthorizedKeys(name) || privateHalfOf(name) !== undefined;
}

export function survey(tree: Tree, start: string, force: boolean): Survey {
  const { files, barred: behind } = walk(tree, [tree.layout.sourceOf(start)]);
  const forced: string[] = [];
  // A key sorts before its public half, which goes where the key does.
  for (const name of [...files].sort()) {
    const reason = whyHeld(tree, name);
    if (!reason || (reason === STAYS_WITH_KEY && forced.includes(privateHalfOf(name) ?? ''))) continue;
    if (force && ![TOO_LARGE, ONLY_WHEN_NAMED, STAYS_WITH_KEY].includes(reason)) forced.push(name);
    else behind.set(name, reason);
  }
  return { files: [...files].filter((name) => !behind.has(name)).sort(), behind, forced };
}
