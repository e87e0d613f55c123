import { writeAtomic } from '../lib/atomic.js';
import { assertOwn } from '../lib/home.js';
import { decodeText, readBytes } from '../lib/read.js';
import { UsageError } from '../sdk/errors.js';
import { CONFIG_LIMIT, LayerError, layerFile, type LayerName, parseLayer } from './layer.js';
import { configDir } from './paths.js';
import { configSchema } from './schema.js';
import { type KeyPath, respellPath, valueAt } from './shape.js';
import { splice } from './splice.js';
import { parse } from './syntax.js';

/** A value for a key. `undefined` removes the key; the index after a list's last appends. */
export type Edit = [path: KeyPath, value: unknown];

/** A config file with edits made, not yet written. Throws if the result is no valid config. */
export function editedLayer(name: LayerName, edits: Edit[]): { file: string; content: string } {
  const file = layerFile(name);
  const bytes = readBytes(file, CONFIG_LIMIT) ?? Buffer.alloc(0);
  const before = decodeText(bytes);
  // A wrong value can be mended by an edit; wrong syntax cannot.
  if (parse(before).errors.length > 0) parseLayer(file, before);
  let text = before;
  for (const [path, value] of edits)
    text = applyEdit(text, respellPath(configSchema, path), value, file.endsWith('.json'));
  const error = errorIn(file, text);
  // Where the fault is the edit's, its line is in no file.
  if (error) throw errorIn(file, before) ? error : new UsageError(error.fault);

  const original = bytes.toString();
  const mark = original.startsWith('\ufeff') ? '\ufeff' : '';
  return { file, content: mark + (original.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text) };
}

/** Changes a config file, keeping its comments and layout. Gives the file's path. */
export function editLayer(name: LayerName, edits: Edit[]): string {
  assertOwn(configDir());
  const { file, content } = editedLayer(name, edits);
  writeAtomic(file, content);
  return file;
}

function errorIn(file: string, text: string): LayerError | undefined {
  try {
    parseLayer(file, text);
    return undefined;
  } catch (error) {
    if (error instanceof LayerError) return error;
    throw error;
  }
}

// `NAME: false` is short for `NAME: { enabled: false }`, and neither form may lose what the other said.
function applyEdit(text: string, path: KeyPath, value: unknown, json: boolean): string {
  const plugin = path.slice(0, 2);
  const entry = path[0] === 'plugins' && path.length > 1 ? valueAt(parse(text).toJS(), plugin) : undefined;
  if (typeof entry === 'boolean' && path.length > 2) text = splice(text, plugin, { enabled: entry }, json);
  const switches = typeof entry === 'object' && entry && path.length === 2 && typeof value === 'boolean';
  return splice(text, switches ? [...path, 'enabled'] : path, value, json);
}
