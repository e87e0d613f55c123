import { at } from '../values.js';
import type { Counts } from './counts.js';

/** Sorts each half, merges the two into a buffer, and copies that back. */
export function merge(values: Int32Array, counts: Counts): void {
  const buffer = new Int32Array(values.length);

  function sort(start: number, end: number): void {
    counts.calls++;
    if (end - start < 2) return;
    const middle = Math.floor((start + end) / 2);
    sort(start, middle);
    sort(middle, end);

    let left = start;
    let right = middle;
    let next = start;
    while (left < middle && right < end) {
      counts.comparisons++;
      buffer[next++] = at(values, left) <= at(values, right) ? at(values, left++) : at(values, right++);
    }
    while (left < middle) buffer[next++] = at(values, left++);
    while (right < end) buffer[next++] = at(values, right++);
    for (let index = start; index < end; index++) values[index] = at(buffer, index);
    counts.assignments += 2 * (end - start);
  }

  sort(0, values.length);
}
