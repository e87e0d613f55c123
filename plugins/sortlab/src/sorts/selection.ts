import { at, swap } from '../values.js';
import type { Counts } from './counts.js';

/** Finds the least of what is left, and swaps it to the front. */
export function selection(values: Int32Array, counts: Counts): void {
  counts.calls++;
  for (let front = 0; front < values.length; front++) {
    let least = front;
    for (let index = front + 1; index < values.length; index++) {
      // One for the loop's bound, and one for the values.
      counts.comparisons += 2;
      if (at(values, index) < at(values, least)) least = index;
    }
    if (least !== front) {
      swap(values, front, least);
      counts.assignments += 3;
    }
  }
}
