import { at } from '../values.js';
import type { Counts } from './counts.js';

/** Takes out each value, shifts the greater ones before it up, and puts it into the gap. */
export function insertion(values: Int32Array, counts: Counts): void {
  counts.calls++;
  for (let next = 1; next < values.length; next++) {
    const held = at(values, next);
    let gap = next;
    for (; gap > 0 && at(values, gap - 1) > held; gap--) values[gap] = at(values, gap - 1);
    values[gap] = held;

    const shifts = next - gap;
    counts.comparisons += shifts + 1;
    counts.assignments += shifts + 2;
  }
}
