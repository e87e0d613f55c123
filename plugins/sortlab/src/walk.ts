import { type Random, seeded } from './random.js';

export interface Walks {
  steps: number;
  runs: number;
  seed: number;
  /** Where the last run ended. */
  position: number;
  /** How many runs ended at each position that any did, lowest first. */
  histogram: { position: number; count: number }[];
}

export function takeWalks(steps: number, runs: number, seed: number): Walks {
  const random = seeded(seed);
  const ends = new Map<number, number>();
  let position = 0;
  for (let run = 0; run < runs; run++) {
    position = walk(steps, random);
    ends.set(position, (ends.get(position) ?? 0) + 1);
  }
  const histogram = [...ends].sort(([a], [b]) => a - b).map(([end, count]) => ({ position: end, count }));
  return { steps, runs, seed, position, histogram };
}

function walk(steps: number, random: Random): number {
  let position = 0;
  for (let step = 0; step < steps; step++) position += random() < 0.5 ? -1 : 1;
  return position;
}
