// Lists the runs of a journal with their folders, for `undo` and `clean`.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { unlessMissing } from '../lib/errors.js';
import type { Run } from '../lib/journal/journal.js';
import { readStored } from '../lib/stored.js';

const FORMAT = 1;

/** Newest first. */
export function runFolders(journal: string): string[] {
  return (unlessMissing(() => readdirSync(journal)) ?? [])
    .filter((name) => /^\d{6,}$/.test(name))
    .sort((a, b) => Number(b) - Number(a))
    .map((name) => join(journal, name));
}

/** Undefined where its list has been moved away. Throws where that is damaged, or from a newer release. */
export function readRun(folder: string): Run | undefined {
  return readStored(join(folder, 'journal.json'), FORMAT) as Run | undefined;
}
