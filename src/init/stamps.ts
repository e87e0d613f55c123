// A shell can compare the times of two files without a fork, but cannot read one. So each watched path
// gets two empty files, one just older and one just newer: any other time falls outside them.
import { mkdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { WatchedPath } from '../lib/watch.js';
import type { Plan } from './plan.js';

// Node cannot set a time to the nanosecond.
const MARGIN = 2e-6;
// Each pair costs a start of bash about 1%.
const CLOSELY_WATCHED = 12;

export interface Stamps {
  dir: string;
  exact: WatchedPath[];
  missing: string[];
  /** Where functions/ has many files, they share one stamp, and are only checked for being newer. */
  loose: WatchedPath[];
}

const secondsOf = ({ modified }: WatchedPath): number => Number(modified) / 1e9;

export function planStamps({ watch, functionFiles, host }: Plan, dir: string): Stamps {
  // One file that is dated in the future would hide edits to all the others.
  const isPlain = (file: WatchedPath): boolean => !file.unsettled && secondsOf(file) <= host.time / 1e3 + 1;
  const loose = functionFiles.length > CLOSELY_WATCHED ? functionFiles.filter(isPlain) : [];
  const others = loose.length > 0 ? functionFiles.filter((file) => !isPlain(file)) : functionFiles;
  const close = [...new Map([...watch, ...others].map((one) => [one.path, one])).values()];
  const missing = close.filter(({ modified }) => !modified).map(({ path }) => path);
  return { dir, exact: close.filter(({ modified }) => modified), missing, loose };
}

export function writeStamps({ exact, loose }: Stamps, dir: string): void {
  mkdirSync(dir);
  for (const [index, watched] of exact.entries()) {
    stamp(join(dir, `${index}-`), secondsOf(watched) - MARGIN);
    // A second edit could hide behind the same time, so the next start takes the file as changed.
    if (watched.unsettled) stamp(join(dir, `${index}+`), 0);
    else stampAfter(join(dir, `${index}+`), watched);
  }
  const [newest] = loose.toSorted((a, b) => secondsOf(b) - secondsOf(a));
  if (newest) stampAfter(join(dir, 'newest'), newest);
}

function stamp(file: string, seconds: number): void {
  writeFileSync(file, '');
  utimesSync(file, Math.max(0, seconds), Math.max(0, seconds));
}

// A file system that keeps whole seconds rounds the stamp down, and the init would always look stale.
function stampAfter(file: string, watched: WatchedPath): void {
  stamp(file, secondsOf(watched) + MARGIN);
  if (statSync(file, { bigint: true }).mtimeNs < BigInt(watched.modified ?? 0))
    stamp(file, secondsOf(watched) + 2);
}
