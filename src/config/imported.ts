// An edit speaks of a layer as a whole. With `$import`, this finds the file in which to make it.
import { tildify } from '../lib/home.js';
import { UsageError } from '../sdk/errors.js';
import { plainText } from './encoding.js';
import { Explorer } from './explorer.js';
import { ConfigError, type ConfigFile, parseFile } from './file.js';
import { appends, mergeAll } from './merge.js';
import { configDir } from './paths.js';
import { formatKey } from './problems.js';
import { type KeyPath, valueAt } from './shape.js';

/** A value for a key. `undefined` removes the key; the index after a list's last appends. */
export type Edit = [path: KeyPath, value: unknown];

interface Placed {
  file: string;
  edit: Edit;
}

/** All goes into the layer's own file, but for a change to an item of an imported list, which it cannot express. */
export function placeEdit(main: string, read: (file: string) => string, edit: Edit): Placed {
  const [path, value] = edit;
  const files = path[0] === '$import' ? [] : filesOf(main, read);
  if (files.length < 2) return { file: main, edit };
  const depth = path.findIndex((key) => typeof key === 'number');
  if (depth >= 0) return placeInList(main, files, depth, edit);
  if (value !== undefined) return { file: main, edit };
  const imported = mergeAll(files.slice(0, -1).map(({ settings }) => settings));
  return { file: main, edit: [path, valueAt(imported, path) === undefined ? undefined : null] };
}

/** None where they are broken, since the edit may be what mends them. */
function filesOf(main: string, read: (file: string) => string): ConfigFile[] {
  if (!/\$import/i.test(plainText(read(main)))) return [];
  try {
    return new Explorer().follow(parseFile(main, read(main))).map(({ file }) => parseFile(file, read(file)));
  } catch (error) {
    if (error instanceof ConfigError) return [];
    throw error;
  }
}

function placeInList(main: string, files: ConfigFile[], depth: number, [path, value]: Edit): Placed {
  const listPath = path.slice(0, depth);
  const itemsIn = ({ settings }: ConfigFile): { index: number }[] =>
    [valueAt(settings, listPath) ?? []].flat().map((_item, index) => ({ index }));
  const all = files.flatMap((one) => itemsIn(one).map(({ index }) => ({ file: one.file, index })));
  const merged = [valueAt(mergeAll(files.map(({ settings }) => settings)), listPath) ?? []].flat();
  // Whether lists append or replace, what is left of them is the end of all their items.
  const items = all.slice(all.length - merged.length);
  const end = appends(listPath) ? main : (items.at(-1)?.file ?? main);
  const { file, index } = items[Number(path[depth])] ?? {
    file: end,
    index: all.filter((item) => item.file === end).length,
  };
  if (!file.startsWith(`${configDir()}/`)) {
    const key = formatKey(path.slice(0, depth + 1));
    throw new UsageError(`${key} is in ${tildify(file)}, outside the config dir. Change it there.`);
  }
  return { file, edit: [path.with(depth, index), value] };
}
