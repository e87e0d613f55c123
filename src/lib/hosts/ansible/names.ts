// A host's entry in an inventory: web[01:20:2], db-[a:f], gate:2222, [2001:db8::7]:2222.
import { isIPv6 } from 'node:net';
import { UsageError } from '../../../sdk/errors.js';
import { isHostName } from '../address.js';
import { MOST_HOSTS } from '../ranges.js';

const RANGE = /\[(\d*|[a-z]):(\d+|[a-z])(?::([1-9]\d*))?\]/i;
const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

export function expandEntry(entry: string): { names: string[]; port: string | undefined } {
  const [, pattern = entry, port] = /^((?:[^:[]|\[[^\]]*\])+):(\d+)$/.exec(entry) ?? [];
  const bare = pattern.replace(/^\[(.*)\]$/, '$1');
  const names = isIPv6(bare) ? [bare] : expand(pattern);
  // `ann@web` is a host whose name ssh takes apart.
  if (!isHostName(names[0] ?? '')) throw new UsageError(`Expected a host, but got "${entry.slice(0, 200)}".`);
  return { names, port };
}

function expand(pattern: string): string[] {
  const range = RANGE.exec(pattern);
  if (!range) return [pattern];
  const [text, first = '', last = '', step = '1'] = range;
  const values = valuesOf(first || '0', last, Number(step));
  if (values.length === 0) throw new UsageError(`The range ${text} holds nothing.`);
  const endings = expand(pattern.slice(range.index + text.length));
  assertFew(values.length * endings.length);
  const start = pattern.slice(0, range.index);
  return values.flatMap((value) => endings.map((ending) => start + value + ending));
}

function valuesOf(first: string, last: string, step: number): string[] {
  const isLetter = LETTERS.includes(first) && LETTERS.includes(last);
  const [from, to] = isLetter
    ? [LETTERS.indexOf(first), LETTERS.indexOf(last)]
    : [Number(first), Number(last)];
  const length = Math.floor((to - from) / step) + 1;
  assertFew(length);
  return Array.from({ length }, (_, index) => from + index * step).map((value) =>
    isLetter ? LETTERS.charAt(value) : String(value).padStart(first.length, '0'),
  );
}

function assertFew(count: number): void {
  if (count > MOST_HOSTS) throw new UsageError(`That is over the limit of ${MOST_HOSTS} hosts.`);
}
