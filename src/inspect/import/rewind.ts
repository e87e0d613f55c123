// Takes a change back out of a file that has been edited since.
import { isDeepStrictEqual } from 'node:util';
import { diff3Merge } from 'node-diff3';
import type { Edit } from '../../config/edit.js';
import { isMap, valueAt } from '../../config/shape.js';
import { parse } from '../../config/syntax.js';

/** Undefined where the same lines were edited. Lines that were only added beside them are no conflict. */
export function withoutChange(text: string, before: string, after: string): string | undefined {
  const linesOf = (one: string): string[] => one.split(/(?<=\n)/).filter(Boolean);
  const pieces = diff3Merge(linesOf(text), linesOf(after), linesOf(before)).map(({ ok, conflict }) => {
    if (!conflict) return ok.join('');
    const [now = '', made = '', old = ''] = [conflict.a, conflict.o, conflict.b].map((lines) =>
      lines.join(''),
    );
    const at = `\n${now}`.indexOf(`\n${made}`);
    if (at < 0) return undefined;
    const rest = now.slice(at + made.length);
    return now.slice(0, at) + old + (rest && /[^\n]$/.test(old) ? '\n' : '') + rest;
  });
  return pieces.includes(undefined) ? undefined : pieces.join('');
}

/** Takes out of a config what a run put there and is still so, and puts back the items of a list that it took out. */
export function withoutAdded(text: string, before: string, after: string): Edit[] {
  const [old, made, now] = [before, after, text].map((one): unknown => parse(one).toJS());
  const keys = ['env', 'aliases'].flatMap((section) => {
    const map = valueAt(made, [section]);
    return Object.keys(isMap(map) ? map : {}).map((name) => [section, name]);
  });
  const values = [...keys, ['prompt']]
    .filter((key) => isDeepStrictEqual(valueAt(now, key), valueAt(made, key)))
    .filter((key) => !isDeepStrictEqual(valueAt(now, key), valueAt(old, key)))
    .map((key): Edit => [key, valueAt(old, key)]);
  return [...values, ...['path', 'modules'].flatMap((list) => listEdits(list, old, made, now))];
}

function listEdits(list: string, ...documents: unknown[]): Edit[] {
  const [old = [], made = [], now = []] = documents.map((one) => (valueAt(one, [list]) ?? []) as unknown[]);
  // A module that was switched off since is still the same one.
  const identity = (item: unknown): unknown =>
    typeof item === 'string' ? { name: item, enabled: true } : { ...(item as object), enabled: true };
  const has = (items: unknown[], item: unknown): boolean =>
    items.some((one) => isDeepStrictEqual(identity(one), identity(item)));
  const lost = old.filter((item) => !has(made, item) && !has(now, item));
  return [
    ...lost.map((item, at): Edit => [[list, now.length + at], item]),
    ...now
      .flatMap((item, at): Edit[] => (has(made, item) && !has(old, item) ? [[[list, at], undefined]] : []))
      .reverse(),
  ];
}
