// Takes a change out of one file: to the byte if that is as the change left it, and else key by key.
import { isDeepStrictEqual } from 'node:util';
import { tildify } from '../../lib/home.js';
import type { Change } from '../../lib/journal/changes.js';
import { MIB, readBytes } from '../../lib/read.js';
import { Failure } from '../../sdk/errors.js';
import { encodeLike, exactText, plainText, withChange } from '../encoding.js';
import { parseYaml } from '../file.js';
import { keepWhatWasMeant } from '../meant.js';
import { formatKey } from '../problems.js';
import { isMap, type KeyPath, valueAt } from '../shape.js';
import { splice } from '../splice.js';

/** A file before and after a change. Undefined where it did not exist. */
export interface Versions {
  file: string;
  before: Buffer | undefined;
  after: Buffer | undefined;
}

export interface Difference {
  path: KeyPath;
  before: unknown;
  after: unknown;
}

/** The keys that the change set or removed. An entry of a lock file is one value. None where YAML is broken. */
export function differences({ file, before, after }: Versions): Difference[] {
  const isLock = file.endsWith('.lock');
  const visit = (path: KeyPath, old: unknown, next: unknown): Difference[] => {
    if (isDeepStrictEqual(old, next) || (isLock && path[0] === 'format')) return [];
    const [oldMap, nextMap] = [old, next].map((value) => (value === undefined ? {} : value));
    if (!isMap(oldMap) || !isMap(nextMap) || (isLock && path.length === 2))
      return [{ path, before: old, after: next }];
    const keys = [...new Set([...Object.keys(oldMap), ...Object.keys(nextMap)])];
    return keys.flatMap((key) => visit([...path, key], valueAt(old, [key]), valueAt(next, [key])));
  };
  const [old, next] = [before, after].map((bytes) =>
    readData(file, plainText(exactText(bytes ?? Buffer.of()))),
  );
  return old && next ? visit([], old.data, next.data) : [];
}

export function revert(versions: Versions): Change[] {
  const { file: path, before, after } = versions;
  const now = readBytes(path, 256 * MIB);
  const isNow = (bytes: Buffer | undefined): boolean => (now && bytes ? now.equals(bytes) : now === bytes);
  if (isNow(before)) return [];
  if (isNow(after)) return [before ? { type: 'write', path, content: before } : { type: 'remove', path }];

  const keys = differences(versions);
  if (!now || keys.length === 0) throw inTheWay(path, []);
  let exact = exactText(now);
  for (const difference of keys) exact = withChange(exact, revertKey(path, plainText(exact), difference));
  return [{ type: 'write', path, content: encodeLike(now, exact) }];
}

function revertKey(file: string, text: string, { path, before, after }: Difference): string {
  const read = readData(file, text);
  if (!read || path.length === 0) throw inTheWay(file, []);
  const now = valueAt(read.data, path);
  const json = /\.(json|lock)$/i.test(file);
  if (isDeepStrictEqual(now, before)) return text;
  if (isDeepStrictEqual(now, after)) return splice(text, path, before, json);

  // A list has changed since, so only the items that the change added or removed are touched.
  const [old, next, current] = [before, after, now].map((list) => list ?? []);
  if (!Array.isArray(old) || !Array.isArray(next) || !Array.isArray(current)) throw inTheWay(file, path);
  const placeIn = (list: unknown[], item: unknown): number =>
    list.findIndex((one) => isDeepStrictEqual(one, item));
  const added = next.filter((item) => placeIn(old, item) < 0).map((item) => placeIn(current, item));
  const removed = old.filter((item) => placeIn(next, item) < 0 && placeIn(current, item) < 0);
  if (added.includes(-1)) throw inTheWay(file, path);
  if (removed.length === 0)
    return added
      .sort((a, b) => b - a)
      .reduce((edited, at) => splice(edited, [...path, at], undefined, json), text);
  const list: unknown[] = current.filter((_item, at) => !added.includes(at));
  for (const item of removed) list.splice(placeIn(old, item), 0, item);
  return splice(text, path, list, json);
}

function readData(file: string, text: string): { data: unknown } | undefined {
  try {
    const document = parseYaml(file, text);
    keepWhatWasMeant(document, text);
    return { data: document.toJS() ?? undefined };
  } catch {
    return undefined;
  }
}

function inTheWay(file: string, path: KeyPath): Failure {
  const what = path.length > 0 ? `${formatKey(path)} in ${tildify(file)}` : tildify(file);
  return new Failure(`${what} has been changed since.`);
}
