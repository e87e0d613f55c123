import { accessSync, constants, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { followLinks, writeAtomic } from '@myshell/lib/atomic';
import { fsPath } from '@myshell/lib/bytes';
import { isForeign } from '@myshell/lib/home';
import { withLock } from '@myshell/lib/lock';
import { readBytes } from '@myshell/lib/read';
import { type Dirs, Failure, UsageError } from '@myshell/sdk';
import { chooseDialect } from './dialects/choose.js';
import { checkEdit } from './doubts.js';
import { applyEdit, type Edit } from './edit.js';
import { decodeOrRefuse, LIMIT } from './read.js';

interface Options {
  dirs: Dirs;
  dryRun: boolean;
  /** The dialect's name, where the user gave one. */
  dialect: string | undefined;
  /** What is edited. */
  section: string;
  key?: string;
  /** Whether a missing file counts as empty. */
  create?: boolean;
}

interface Change {
  changed: boolean;
  /** The whole file, as it is or would be afterwards. */
  text: string;
}

export async function changeFile(
  file: string,
  edit: Edit,
  { dirs, dryRun, dialect, section, key, create }: Options,
): Promise<Change> {
  if (file === '-' || file === '') throw new UsageError(`Expected a file to change, but got "${file}".`);
  const change = (): Change => {
    const bytes = readBytes(file, LIMIT);
    if (!bytes && !create) throw new Failure(`${file}: no such file or directory`);
    const { text: before, encode } = decodeOrRefuse(bytes ?? Buffer.of(), file);
    const checked: Edit = (document) => {
      if (dialect === undefined) checkEdit(document, section, key);
      return edit(document);
    };
    const text = applyEdit(before, file, checked, chooseDialect(file, dialect));
    const changed = text !== before;
    if (changed && !dryRun) {
      // Replacing a file would get around its being read-only, and would make a mistyped folder.
      accessSync(fsPath(bytes ? file : dirname(file)), constants.W_OK);
      writeAtomic(followLinks(file), encode(text));
    }
    return { changed, text };
  };
  const lock = join(dirs.data, 'lock');
  return !dryRun && canHoldLock(lock) ? withLock(lock, change) : change();
}

// Edits take turns, or one would undo another. A home that cannot hold the lock must not stop them.
function canHoldLock(folder: string): boolean {
  try {
    if (isForeign(folder)) return false;
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
