import { parseAge } from '../lib/duration.js';
import { UsageError } from '../sdk/errors.js';

export const DAY = 86_400_000;

/** In milliseconds. A bare 90 is refused: whoever means days would lose everything with seconds. */
export function parseOlder(text: string): number {
  if (Number(text) > 0) throw new UsageError(`Expected an age with its unit, such as ${text.trim()}d.`);
  return parseAge(text);
}
