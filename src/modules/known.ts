// What we know of popular shell code: the files of catalogue/, one an entry.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as v from 'valibot';
import * as yaml from 'yaml';
import { packageRoot } from '../config/paths.js';
import { type Known, knownSchema } from './catalogue/schema.js';

export type { Known, RepeatedWork } from './catalogue/schema.js';

let entries: Known[] | undefined;

export function catalogue(): Known[] {
  const dir = join(packageRoot, 'catalogue');
  entries ??= readdirSync(dir)
    .filter((file) => /^\w.*\.yaml$/.test(file))
    .sort()
    .map((file) => ({
      name: basename(file, '.yaml'),
      ...v.parse(knownSchema, yaml.parse(readFileSync(join(dir, file), 'utf8'))),
    }));
  return entries;
}

export function knownByName(name: string): Known | undefined {
  return catalogue().find((known) => known.name === name || known.aka.includes(name));
}

/** The entries that code with these functions has loaded. A framework may hold several. */
export function knownByFunctions(functions: string[]): Known[] {
  return catalogue().filter((known) => known.functions.some((name) => functions.includes(name)));
}

/** Variables that hold a list of folders. A change to one is replayed as an edit, not as a value. */
export const LISTS = new Set([
  'PATH',
  'FPATH',
  'CDPATH',
  'MANPATH',
  'INFOPATH',
  'LD_LIBRARY_PATH',
  'PKG_CONFIG_PATH',
  'PYTHONPATH',
  'XDG_DATA_DIRS',
]);
