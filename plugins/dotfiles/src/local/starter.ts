import { readFileSync } from 'node:fs';
import { MIB } from '@myshell/lib/read';
import { CONFIG } from '../names.js';
import { withoutOurBlock } from '../rc.js';
import type { Tree } from './tree.js';

export const STARTER = `${CONFIG}/config.yaml`;

// What `myshell setup` and `dotfiles init` write.
const STARTER_LINE = /^(\s*(#.*)?|prompt: false|shell: true|plugins:| +dotfiles:| +remote: .*)$/;

/** Whether a file holds nothing of the user's: it is empty, the starter config, or only our rc block. */
export function isUntouched(tree: Tree, name: string): boolean {
  const stats = tree.stat(name);
  if (!stats?.isFile() || stats.size > MIB) return false;
  const text = withoutOurBlock(name, readFileSync(tree.places.pathOf(name))).toString();
  return name === STARTER ? text.split(/\r?\n/).every((line) => STARTER_LINE.test(line)) : text.trim() === '';
}
