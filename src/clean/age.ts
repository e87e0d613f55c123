import { UsageError } from '../sdk/errors.js';

export const DAY = 86_400_000;
const UNITS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: DAY, w: 7 * DAY, y: 365 * DAY };

/** Milliseconds in `90d` or `12h`. A bare 90 is refused: whoever means days would lose all with seconds. */
export function parseAge(text: string): number {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?)\s*([a-z])$/.exec(text.trim().toLowerCase()) ?? [];
  const length = UNITS[unit];
  if (text.trim() === '0') return 0;
  if (!length) throw new UsageError(`Expected an age such as 12h, 90d, 8w or 1y, but got "${text}".`);
  return Number(amount) * length;
}
