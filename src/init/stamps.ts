// A shell can compare the times of two files without a fork, but cannot read one. So each watched path
// gets two empty files, one just older and one just newer: any other time falls outside them.
import { mkdirSync, readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { sight, type Sighting } from '../lib/watch.js';
import type { Plan } from './plan.js';

// Node cannot set a time to the nanosecond.
const MARGIN = 2e-6;
// Each pair costs a start of bash about 1%.
const CLOSELY_WATCHED = 12;

export interface Stamps {
  dir: string;
  exact: Sighting[];
  missing: string[];
  /** Folders of functions/ whose files share one stamp, and are only checked for being newer. */
  many?: { folders: string[]; newest: Sighting };
}

const secondsOf = ({ modified }: Sighting): number => Number(modified) / 1e9;

export function planStamps({ watch, functionFiles }: Plan, dir: string): Stamps {
  const many = functionFiles.length > CLOSELY_WATCHED ? planMany(functionFiles) : undefined;
  const close = [
    ...new Map([...watch, ...(many ? [] : functionFiles)].map((one) => [one.path, one])).values(),
  ];
  const missing = close.filter(({ modified }) => !modified).map(({ path }) => path);
  return { dir, exact: close.filter(({ modified }) => modified), missing, many };
}

function planMany(files: Sighting[]): Stamps['many'] {
  const folders = [...new Set(files.map(({ path }) => dirname(path)))];
  const seen = new Map(files.map((file) => [file.path, file]));
  // The shell's pattern also takes in what is no code.
  const paths = folders.flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)));
  const all = paths.map((path) => seen.get(path) ?? sight(path)).filter(({ modified }) => modified);
  const [newest] = all.sort((a, b) => secondsOf(b) - secondsOf(a));
  // One file that is dated in the future would hide edits to all the others.
  return newest && secondsOf(newest) <= Date.now() / 1e3 + 1 ? { folders, newest } : undefined;
}

export function writeStamps({ exact, many }: Stamps, dir: string): void {
  mkdirSync(dir);
  for (const [index, sighting] of exact.entries()) {
    stamp(join(dir, `${index}-`), secondsOf(sighting) - MARGIN);
    stampAfter(join(dir, `${index}+`), sighting);
  }
  if (many) stampAfter(join(dir, 'newest'), many.newest);
}

function stamp(file: string, seconds: number): void {
  writeFileSync(file, '');
  utimesSync(file, Math.max(0, seconds), Math.max(0, seconds));
}

// A file system that keeps whole seconds rounds the stamp down, and the init would always look stale.
function stampAfter(file: string, sighting: Sighting): void {
  stamp(file, secondsOf(sighting) + MARGIN);
  if (statSync(file, { bigint: true }).mtimeNs < BigInt(sighting.modified ?? 0))
    stamp(file, secondsOf(sighting) + 2);
}
