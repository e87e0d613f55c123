import { at } from '../values.js';
import type { Counts } from './counts.js';

/** Splits the values around the first one into two lists, copies those back, and sorts each. */
export function quick(values: Int32Array, counts: Counts): void {
  const lower = new Int32Array(values.length);
  const upper = new Int32Array(values.length);

  /** Gives the place where the pivot ends up. */
  function split(part: Int32Array): number {
    const pivot = at(part, 0);
    let lows = 0;
    let highs = 0;
    for (let index = 1; index < part.length; index++) {
      const value = at(part, index);
      if (value < pivot) lower[lows++] = value;
      else upper[highs++] = value;
    }
    part.set(lower.subarray(0, lows));
    part[lows] = pivot;
    part.set(upper.subarray(0, highs), lows + 1);

    counts.comparisons += part.length - 1;
    counts.assignments += 2 * part.length;
    return lows;
  }

  // Sorted input would recurse n deep and overflow the stack, so the calls wait in a list.
  const waiting = [values];
  for (let part = waiting.pop(); part; part = waiting.pop()) {
    counts.calls++;
    if (part.length < 2) continue;
    const middle = split(part);
    waiting.push(part.subarray(0, middle), part.subarray(middle + 1));
  }
}
