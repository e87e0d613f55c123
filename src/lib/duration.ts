import { Flags, type Interfaces } from '@oclif/core';
import { UsageError } from '../sdk/errors.js';

const UNITS: Record<string, number> = {
  ms: 1,
  s: 1000,
  m: 60_000,
  h: 3_600_000,
  d: 86_400_000,
  w: 604_800_000,
};
// Node's timers fire at once when given more.
const LONGEST = 2 ** 31 - 1;

/** Milliseconds in `250ms`, `1.5s`, `2m`, `1h`, `90d` or `2w`. A bare number is seconds. Not for a timer. */
export function parseAge(text: string): number {
  const [, amount, unit = 's'] = /^(\d+\.?\d*|\.\d+)\s*(ms|[smhdw])?$/.exec(text.trim().toLowerCase()) ?? [];
  if (!amount) throw new UsageError(`Expected a duration such as 500ms, 30s, 5m or 1h, but got "${text}".`);
  return Number(amount) * (UNITS[unit] ?? 1);
}

/** The same, up to the longest time that a timer takes. */
export function parseDuration(text: string): number {
  const milliseconds = parseAge(text);
  if (milliseconds > LONGEST) throw new UsageError(`Expected a duration of at most 596h, but got "${text}".`);
  return milliseconds;
}

/** A flag whose value, and default, is in milliseconds. */
export const durationFlag: Interfaces.FlagDefinition<number> = Flags.custom<number>({
  helpValue: 'DURATION',
  parse: (text) => Promise.resolve(parseDuration(text)),
  defaultHelp: ({ options }) =>
    Promise.resolve(typeof options.default === 'number' ? `${options.default / 1000}s` : undefined),
});
