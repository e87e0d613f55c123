// How settings merge: maps merge, null removes, `path` and `modules` append, and other lists replace.
import type { Settings } from './schema.js';
import { isMap, type KeyPath } from './shape.js';

/** With `keepNulls`, the result is a layer that can still remove what an earlier one says. */
export function mergeAll(layers: Settings[], { keepNulls = false } = {}): Settings {
  return layers.reduce<unknown>((under, over) => merge(under, over, [], keepNulls), {}) as Settings;
}

function merge(under: unknown, over: unknown, path: KeyPath, keepNulls: boolean): unknown {
  if (path.length === 2 && path[0] === 'plugins' && typeof over === 'boolean') over = { enabled: over };
  if (path.at(-1) === 'prompt' && over === true && path[0] !== 'plugins' && isMap(under)) return under;
  if (Array.isArray(over)) return appends(path) && Array.isArray(under) ? under.concat(over) : over;
  if (!isMap(over)) return over;

  // A null inside a hosts entry has its work still to do, when the entry matches.
  const nullStays = keepNulls || (path[0] === 'hosts' && path.length > 1);
  const result = new Map(isMap(under) ? Object.entries(under) : []);
  for (const [key, value] of Object.entries(over)) {
    if (value === null && !nullStays) result.delete(key);
    else result.set(key, merge(result.get(key), value, [...path, key], keepNulls));
  }
  return Object.fromEntries(result);
}

export function appends(path: KeyPath): boolean {
  const inLayer = path[0] === 'hosts' ? path.slice(2) : path;
  return inLayer.length === 1 && (inLayer[0] === 'path' || inLayer[0] === 'modules');
}
