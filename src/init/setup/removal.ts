// Decides what `myshell setup --remove` changes. It starts no shell, so it works where none does.
import { existsSync, lstatSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Shell, SHELLS } from '../../config/paths.js';
import { followLinks } from '../../lib/atomic.js';
import { withoutBlock } from '../../lib/block.js';
import { encodeName } from '../../lib/bytes.js';
import { home } from '../../lib/home.js';
import { BLOCK_NAME, loginFiles, rcFiles, readRc } from '../rc.js';
import { type Action, removing, writing } from './action.js';
import { bodyIn, type Part } from './blocks.js';
import { inFile, partsFor, sameFile, textWith } from './edits.js';
import { filesWritten } from './history.js';

export function planRemoval(shells: Shell[]): Action[] {
  const written = filesWritten();
  // ZDOTDIR may have been another when the block was put in.
  const zshrcs = [...written.keys()].filter(
    (file) => basename(file).includes('zshrc') && existsSync(file) && bodyIn(readRc(file)),
  );
  const files = shells.flatMap((shell) => [
    ...rcFiles(shell),
    ...(shell === 'bash' ? loginFiles() : [join(home(), '.zshrc'), ...zshrcs]),
  ]);
  return files
    .filter((path, at) => existsSync(path) && files.findIndex((other) => sameFile(path, other)) === at)
    .flatMap((path) => {
      const kept = shells.length === SHELLS.length ? [] : partsKept(path, shells);
      const text =
        kept.length > 0 ? textWith(path, kept) : inFile(path, (old) => withoutBlock(old, BLOCK_NAME));
      if (text === readRc(path)) return [];
      // Where no journal tells: an empty login file would still shadow the next, so one with only the block was ours.
      const ours =
        written.get(followLinks(path))?.created ?? (loginFiles().includes(path) && lstatSync(path).isFile());
      return text === '' && ours
        ? { ...removing(followLinks(path), 'it held only the block'), path }
        : writing(path, encodeName(text), 'take out the block');
    });
}

function partsKept(path: string, removed: Shell[]): Part[] {
  return partsFor(path, []).filter((part) => !removed.includes(part === 'zsh' ? 'zsh' : 'bash'));
}
