// Works out what edits make of a layer's files. Nothing is written here: see change.ts.
import { tildify } from '../lib/home.js';
import { readBytes } from '../lib/read.js';
import { UsageError } from '../sdk/errors.js';
import { exactText, plainText, withChange } from './encoding.js';
import { CONFIG_LIMIT } from './explorer.js';
import { ConfigError, parseFile, parseYaml } from './file.js';
import { type Edit, placeEdit } from './imported.js';
import { layerFile, type LayerName, parseLayer } from './layer.js';
import { configSchema } from './schema.js';
import { isMap, type KeyPath, respellPath, valueAt } from './shape.js';
import { splice } from './splice.js';
import { parse } from './syntax.js';

export type { Edit };

export function textOnDisk(file: string): string {
  return exactText(readBytes(file, CONFIG_LIMIT) ?? Buffer.alloc(0));
}

/** The new text of each file that the edits change. Throws if the result is no valid config. */
export function editedFiles(name: LayerName, edits: Edit[], read = textOnDisk): Map<string, string> {
  const main = layerFile(name);
  const texts = new Map<string, string>();
  const current = (file: string): string => texts.get(file) ?? read(file);
  // A wrong value can be mended by an edit; wrong syntax cannot.
  parseYaml(main, plainText(read(main)));
  for (const [path, value] of edits) {
    const placed = placeEdit(main, current, [respellPath(configSchema, path), value]);
    const exact = current(placed.file);
    const before = plainText(exact);
    const edited = applyEdit(before, ...keepingShellOn(before, placed.edit), /\.json$/i.test(placed.file));
    texts.set(placed.file, withChange(exact, edited));
  }
  for (const [file, text] of texts) {
    const check = file === main ? parseLayer : parseFile;
    const error = errorOf(() => check(file, text));
    // Where the fault is the edit's, its line is in no file.
    if (error) throw errorOf(() => check(file, read(file))) ? error : new UsageError(error.fault);
  }
  return texts;
}

/** The layer's own file with edits made, for a command that has a journal of its own. */
export function editedLayer(name: LayerName, edits: Edit[]): { file: string; content: string } {
  const file = layerFile(name);
  const texts = editedFiles(name, edits);
  const imported = [...texts.keys()].find((one) => one !== file);
  if (imported)
    throw new UsageError(`This would change ${tildify(imported)}, which is imported. Edit it by hand.`);
  return { file, content: texts.get(file) ?? textOnDisk(file) };
}

function errorOf(check: () => unknown): ConfigError | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if (error instanceof ConfigError) return error;
    throw error;
  }
}

// A map that loses its last key goes. For `shell`, that would switch off all the parts that it left out.
function keepingShellOn(text: string, edit: Edit): Edit {
  const [path, value] = edit;
  const depth = path[0] === 'hosts' ? 3 : 1;
  if (value !== undefined || path[depth - 1] !== 'shell' || path.length === depth) return edit;
  const settings: unknown = parse(text).toJS();
  const isOnlyKey = path.slice(depth).every((key, index) => {
    const map = valueAt(settings, path.slice(0, depth + index));
    return isMap(map) && Object.keys(map).join() === key;
  });
  return isOnlyKey ? [path.slice(0, depth), true] : edit;
}

// `NAME: false` is short for `NAME: { enabled: false }`, and neither form may lose what the other said.
function applyEdit(text: string, path: KeyPath, value: unknown, json: boolean): string {
  const plugin = path.slice(0, 2);
  const entry = path[0] === 'plugins' && path.length > 1 ? valueAt(parse(text).toJS(), plugin) : undefined;
  if (typeof entry === 'boolean' && path.length > 2) text = splice(text, plugin, { enabled: entry }, json);
  const switches = typeof entry === 'object' && entry && path.length === 2 && typeof value === 'boolean';
  return splice(text, switches ? [...path, 'enabled'] : path, value, json);
}
