import { Flags } from '@myshell/sdk';

const SEEDS = 2 ** 32;

/** Gives numbers from 0 up to, but not including, 1. */
export type Random = () => number;

export const seedFlag = Flags.integer({
  summary: 'Repeat the run that showed this seed',
  helpValue: 'S',
  min: 0,
  max: SEEDS - 1,
});

export function freshSeed(): number {
  return Math.floor(Math.random() * SEEDS);
}

/** Math.random takes no seed. This is a counter, scrambled as MurmurHash3 ends a hash. */
export function seeded(seed: number): Random {
  let counter = seed;
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / SEEDS;
  };
}
