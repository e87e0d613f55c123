// What a framework loaded in the user's shell, as modules.
import { existsSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { expand } from '../../config/expand.js';
import type { Shell } from '../../config/paths.js';
import type { ModuleEntry } from '../../config/schema/modules.js';
import { expandHome } from '../../lib/home.js';
import { locate } from '../../modules/catalogue/locate.js';
import { nameOf, partAt } from '../../modules/catalogue/parts.js';
import { literal, type Places } from '../../modules/catalogue/places.js';
import { recognise } from '../../modules/catalogue/recognise.js';
import { findCode } from '../../modules/files.js';
import { readCode } from '../../modules/framework.js';
import { type Framework, FRAMEWORKS } from '../../modules/known-frameworks.js';
import { type Snapshot, valueIn } from '../../modules/snapshot.js';
import { usesOf } from '../../modules/source.js';
import { bashIt } from './bash-it.js';
import { ohMyZsh } from './oh-my-zsh.js';

export interface Loaded {
  root: string;
  /** The folder of the user's own files. */
  custom: string;
  snapshot: Snapshot;
}

/** How one framework's loader goes about it. All paths are absolute, and in the loader's order. */
export interface Reader {
  /** Variables and styles that only the loader reads. */
  obsolete: RegExp;
  /** `isCalled` tells whether the user's code or history calls a function of that file. */
  library: (loaded: Loaded, isCalled: (file: string) => boolean) => string[];
  parts: (loaded: Loaded) => string[];
  theme: (loaded: Loaded) => string | undefined;
  ownFiles: (loaded: Loaded) => string[];
}

const READERS: Record<Shell, Reader> = { bash: bashIt, zsh: ohMyZsh };

export interface InUse extends Loaded {
  framework: Framework;
  reader: Reader;
}

/** `loader` is the file that the rc file sources, if that is the framework's. */
export function frameworkAt(loader: string | undefined, shell: Shell, snapshot: Snapshot): InUse | undefined {
  const framework = FRAMEWORKS.find((one) => one.shell === shell && one.marker === basename(loader ?? ''));
  const root = framework && valueIn(snapshot, framework.root)?.replace(/\/+$/, '');
  if (!root || !existsSync(join(root, framework.marker))) return undefined;
  const custom = valueIn(snapshot, framework.custom)?.replace(/\/+$/, '') ?? join(root, 'custom');
  return { framework, reader: READERS[shell], root, custom, snapshot };
}

/** The variables that the config must have for a name to find this copy. */
export function whereabouts({ framework, root, custom }: InUse): Record<string, string> {
  const usual = framework.folders.find((folder) => existsSync(join(expandHome(folder), framework.marker)));
  return {
    ...(literal(root) !== usual && { [framework.root]: literal(root) }),
    ...(custom !== join(root, 'custom') && { [framework.custom]: literal(custom) }),
  };
}

/** By the shortest name that leads to this very path, else by the path. */
export function entryFor(path: string, { framework, root }: InUse, places: Places): ModuleEntry {
  const part = partAt(path);
  const isOwn = !part || relative(root, path).startsWith('custom/');
  const names = [isOwn && recognise({ file: path })?.name, part && nameOf(part)];
  const name = names.find((one) => {
    if (!one) return false;
    const { entry, around } = locate({ name: one }, places, false);
    const found = entry.file && join(expand(entry.file, places.variables), usesOf(entry).at(-1) ?? '');
    return found && `${found}/`.startsWith(`${path}/`) && !around?.last.length;
  });
  return name ? { name } : { file: literal(path), shells: [framework.shell] };
}

export function codeAt(path: string, shell: Shell): string {
  return findCode(path, shell).files.map(readCode).join('\n');
}

/** The code that the framework loads for any theme. */
export function themeLibrary({ framework, root }: InUse): string[] {
  return framework.kinds.flatMap(({ needs = [] }) => needs.map((file) => readCode(join(root, file))));
}
