import { Failure } from '@myshell/sdk';
import { seeded } from './random.js';
import { bubble } from './sorts/bubble.js';
import type { Counts, Sort } from './sorts/counts.js';
import { insertion } from './sorts/insertion.js';
import { merge } from './sorts/merge.js';
import { quick } from './sorts/quick.js';
import { selection } from './sorts/selection.js';
import { type Input, isSorted, makeValues } from './values.js';

export const SORTS = { bubble, selection, insertion, quick, merge } satisfies Record<string, Sort>;
type Algorithm = keyof typeof SORTS;
export const ALGORITHMS = Object.keys(SORTS) as Algorithm[];

/** All that decides the array: the same set-up gives every algorithm the same values. */
export interface Setup {
  n: number;
  input: Input;
  seed: number;
}

export interface Trial extends Setup, Counts {
  algorithm: Algorithm;
  milliseconds: number;
  nLog2n: number;
  nSquared: number;
}

/** Runs one algorithm, checks its result, and tells what it cost. */
export function runTrial(algorithm: Algorithm, { n, input, seed }: Setup): Trial {
  const values = makeValues(n, input, seeded(seed));
  const counts = { calls: 0, comparisons: 0, assignments: 0 };

  const start = performance.now();
  SORTS[algorithm](values, counts);
  const milliseconds = Number((performance.now() - start).toFixed(3));

  if (!isSorted(values)) throw new Failure(`${algorithm} did not sort ${n} ${input} values (seed ${seed}).`);
  const nLog2n = Math.round(n * Math.log2(n));
  return { algorithm, n, ...counts, milliseconds, nLog2n, nSquared: n * n, input, seed };
}
