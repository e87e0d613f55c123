import { at, swap } from '../values.js';
import type { Counts } from './counts.js';

/** Swaps neighbours, in whole passes, until a pass makes no swap. */
export function bubble(values: Int32Array, counts: Counts): void {
  counts.calls++;
  let swaps: number;
  do {
    swaps = 0;
    for (let index = 1; index < values.length; index++) {
      counts.comparisons++;
      if (at(values, index - 1) > at(values, index)) {
        swap(values, index - 1, index);
        swaps++;
      }
    }
    counts.assignments += 3 * swaps;
  } while (swaps > 0);
}
