// Which part of a framework a module is, however the config names it.
import { join, relative, resolve } from 'node:path';
import { expand } from '../../config/expand.js';
import { configDir } from '../../config/paths.js';
import type { ModuleEntry } from '../../config/schema/modules.js';
import { matching } from '../files.js';
import { frameworkAround, readCode } from '../framework.js';
import type { Framework, PartKind } from '../known-frameworks.js';
import { checkoutOf } from '../pins.js';
import { usesOf } from '../source.js';
import type { Places } from './places.js';

export interface Part {
  framework: Framework;
  kind: PartKind;
  name: string;
  /** The framework loads a lower rank first. */
  rank: number;
}

interface Scope {
  local: boolean;
}

export function pathOf(kind: PartKind, name: string): string {
  return kind.path.replaceAll('*', name);
}

/** As the config would name it: `omz:git`, `omz:lib/history`. */
export function nameOf({ framework, kind, name }: Omit<Part, 'rank'>): string {
  return `${framework.prefix}:${kind === framework.kinds[0] ? '' : `${kind.name}/`}${name}`;
}

/** All the parts of a copy of a framework, the user's own too, each with its path. */
export function partsIn(framework: Framework, root: string): (Omit<Part, 'rank'> & { path: string })[] {
  return framework.kinds.flatMap((kind) =>
    [kind.path, `custom/${kind.path}`]
      .flatMap((pattern) => matching(root, pattern))
      .flatMap((path) => {
        const name = nameAt(kind, relative(root, path));
        return name && name !== 'example' ? [{ framework, kind, name, path }] : [];
      }),
  );
}

export function partNamesIn(framework: Framework, root: string): string[] {
  return partsIn(framework, root).map(nameOf);
}

/** The part that a file or a folder is, or lies in. */
export function partAt(path: string): Part | undefined {
  const around = frameworkAround(path);
  if (!around) return undefined;
  const { root, framework } = around;
  for (const kind of framework.kinds) {
    const name = nameAt(kind, relative(root, path));
    if (!name) continue;
    const own = framework.ownRank?.exec(readCode(join(root, pathOf(kind, name))))?.[1];
    return { framework, kind, name, rank: Number(own ?? kind.rank) };
  }
  return undefined;
}

// A `use` may leave out the file's ending.
function nameAt(kind: PartKind, path: string): string | undefined {
  const [folder = '', ending = ''] = kind.path.split(/\*(?:\/\*)?/);
  const rest = path.replace(/^custom\//, '');
  if (!rest.startsWith(folder)) return undefined;
  const [name = '', ...below] = rest.slice(folder.length).split('/');
  if (!ending || kind.path.includes('*/*')) return name.endsWith('.bash') ? undefined : name;
  return below.length > 0 ? undefined : name.replace(ending, '');
}

/** Of a module with several, the one that loads last: the others are there for it. */
export function partOf(entry: ModuleEntry, scope: Scope, places: Places): Part | undefined {
  const root = rootOfEntry(entry, scope, places);
  return root ? partAt(join(root, usesOf(entry).at(-1) ?? '')) : undefined;
}

/** The entry with the parts in its `use` in the framework's order. */
export function usesInOrder(entry: ModuleEntry, scope: Scope, places: Places): ModuleEntry {
  const root = usesOf(entry).length > 1 && rootOfEntry(entry, scope, places);
  if (!root) return entry;
  const ranks = new Map(usesOf(entry).map((use) => [use, partAt(join(root, use))?.rank ?? NaN]));
  if ([...ranks.values()].some(Number.isNaN)) return entry;
  return { ...entry, use: usesOf(entry).toSorted((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0)) };
}

function rootOfEntry(entry: ModuleEntry, { local }: Scope, { variables }: Places): string | undefined {
  if (entry.file) return resolve(configDir(), expand(entry.file, variables));
  return entry.git ? checkoutOf({ entry, local }) : undefined;
}
