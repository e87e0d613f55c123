import { UsageError } from '@myshell/sdk';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const UNITS: [name: RegExp, milliseconds: number][] = [
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, MINUTE],
  [/^(h|hours?)$/, HOUR],
  [/^(d|days?)$/, DAY],
  [/^(w|weeks?)$/, 7 * DAY],
  [/^months?$/, 30 * DAY],
  [/^(y|years?)$/, 365 * DAY],
];
const DATE = /^(\d{4}-\d\d-\d\d)(?:[t ](\d\d:\d\d)(:\d\d(\.\d+)?)?\s*(z|[+-]\d\d:?\d\d)?)?$/;

/** The last moment of `2026-03-01` or `2026-03-01 14:30`, or the moment of `3d`, `2 weeks ago` or `yesterday`. */
export function parseWhen(typed: string, now = Date.now()): number {
  const text = typed
    .trim()
    .toLowerCase()
    .replace(/^yesterday$/, '1d')
    .replace(/^(last|an?) /, '1 ');
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?)\s*([a-z]+)(?: ago)?$/.exec(text) ?? [];
  const length = UNITS.find(([name]) => name.test(unit))?.[1];
  if (length) return now - Number(amount) * length;

  const [, day = '', minute = '23:59', second = ':59', fraction, zone = ''] = DATE.exec(text) ?? [];
  const time = Date.parse(`${day}T${minute}${second}${fraction ? '' : '.999'}${zone.toUpperCase()}`);
  // Date.parse takes the 30th of February for a day in March.
  if (day && !Number.isNaN(time) && new Date(day).toISOString().startsWith(day)) return time;
  throw new UsageError(
    `Expected an ID from "myshell dotfiles log", or a time such as 2026-03-01, 3d or "2 weeks ago", but got "${typed}".`,
  );
}

/** In local time, in a form that `parseWhen` reads. */
export function formatTime(time: string): string {
  const date = new Date(time);
  return new Date(date.getTime() - date.getTimezoneOffset() * MINUTE)
    .toISOString()
    .slice(0, 16)
    .replace('T', ' ');
}
