// Keys and values as they are typed on a command line.
import { UsageError } from '../sdk/errors.js';
import { strayReference } from './meant.js';
import { formatKey, keyHint } from './problems.js';
import { configSchema } from './schema.js';
import { isMap, type KeyPath, keysAt, respellPath, typesAt } from './shape.js';
import { parse } from './syntax.js';

/** What Tab offers for a key. */
export const USUAL_KEYS = [
  ...keysAt(configSchema, []).filter((key) => !key.startsWith('$')),
  ...['prompt', 'shell'].flatMap((map) => keysAt(configSchema, [map]).map((key) => `${map}.${key}`)),
];

/** Splits `a.b."c.d"` into its keys, and refuses one that the config cannot hold. */
export function parseKey(text: string, { mayBeUnknown = false } = {}): KeyPath {
  // All that follows `aliases.` is one name, since `..` and `...` are favourites.
  const [, alias] = /^aliases\.(?!")(.+?)(?<!.\.(?:first|run|if|expand))$/s.exec(text) ?? [];
  const typed = alias
    ? ['aliases', alias]
    : [...text.matchAll(/"([^"]*)"|[^.]+/g)].map((key) => key[1] ?? key[0]);
  if (typed.length === 0) throw new UsageError('Expected a key, such as prompt.hostColor.');
  const path = respellPath(configSchema, typed);
  return path.map((key, depth) => {
    const above = path.slice(0, depth);
    const [known, types] = [keysAt(configSchema, above), typesAt(configSchema, above)];
    if (types.includes('array') && /^\d+$/.test(String(key))) return Number(key);
    const free = types.length === 0 || types.includes('record') || types.includes('loose_object');
    if (free || mayBeUnknown || known.includes(String(key))) return key;
    throw new UsageError(`Unknown key ${formatKey([...above, key])}.${keyHint(String(key), known)}`);
  });
}

/** Reads a value as YAML where a key of these types can hold what that gives, and else takes it as text. */
export function parseValue(text: string, types: string[]): unknown {
  const value = readAsYaml(text);
  if (text === 'null') return null;
  if (typeof value === 'boolean' || (typeof value === 'number' && String(value) === text)) {
    return types.length === 0 || types.includes(typeof value) ? value : text;
  }
  if (Array.isArray(value) && text.startsWith('[') && (!types.includes('string') || types.includes('array')))
    return value;
  if (
    isMap(value) &&
    text.startsWith('{') &&
    (!types.includes('string') || 'first' in value || 'run' in value)
  )
    return value;
  return types.includes('array') && !types.includes('string') ? [text] : text;
}

function readAsYaml(text: string): unknown {
  const document = parse(text);
  // YAML would drop the first word of `!x true`, and the end of `true #x`.
  const isWhole = /^\s*([[{]|[\w.+-]+\s*$)/.test(text);
  return isWhole && document.errors.length === 0 && strayReference(document) === undefined
    ? document.toJS()
    : text;
}
