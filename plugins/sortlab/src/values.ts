import type { Random } from './random.js';

export const INPUTS = ['random', 'sorted', 'reversed'] as const;
export type Input = (typeof INPUTS)[number];

/** The numbers 0 to n - 1, in the order asked for. */
export function makeValues(n: number, input: Input, random: Random): Int32Array {
  const values = new Int32Array(n).map((_, index) => index);
  if (input === 'reversed') values.reverse();
  if (input === 'random') {
    for (let last = n - 1; last > 0; last--) swap(values, last, Math.floor(random() * (last + 1)));
  }
  return values;
}

/** Whether what `makeValues` gave is in order, with no value lost or doubled. */
export function isSorted(values: Int32Array): boolean {
  return values.every((value, index) => value === index);
}

/** Reads an index that is known to be in range. */
export function at(values: Int32Array, index: number): number {
  return values[index] as number;
}

export function swap(values: Int32Array, left: number, right: number): void {
  const held = at(values, left);
  values[left] = at(values, right);
  values[right] = held;
}
