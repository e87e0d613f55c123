// The tests that tell whether the files behind a recording are as they were.
import { accessSync, constants, lstatSync, realpathSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { quote } from '../../lib/quote.js';
import { watchPath, type WatchedPath } from '../../lib/watch.js';
import { placesOf } from '../inputs.js';
import type { Traced } from '../observe.js';
import { valueIn } from '../snapshot.js';

// Node cannot set a time to the nanosecond.
const MARGIN = 2e-6;

const TESTS: Record<string, (path: string) => unknown> = {
  f: (path) => statSync(path).isFile(),
  d: (path) => statSync(path).isDirectory(),
  s: (path) => statSync(path).size > 0,
  S: (path) => statSync(path).isSocket(),
  h: (path) => lstatSync(path).isSymbolicLink(),
  L: (path) => lstatSync(path).isSymbolicLink(),
  r: (path) => (accessSync(path, constants.R_OK), true),
  w: (path) => (accessSync(path, constants.W_OK), true),
  x: (path) => (accessSync(path, constants.X_OK), true),
};

function passes(test: string, path: string): boolean {
  try {
    return Boolean((TESTS[test] ?? statSync)(path));
  } catch {
    return false;
  }
}

/** The programs that it ran, and all of PATH where it looked for programs that are not known by name. */
export function programsRead({ ran, inputs, trial }: Traced): WatchedPath[] {
  const folders = inputs.seeksAny ? (valueIn(trial.after, 'PATH')?.split(':') ?? []) : [];
  return [...ran.programs.values(), ...folders.filter(isAbsolute)].map(watchPath);
}

export function presenceTests({ ran, inputs, trial }: Traced, watch: WatchedPath[]): string[] {
  const watched = new Set(watch.map(({ path }) => path));
  // A program of the system's is seldom hidden by a new one.
  const own = [...ran.programs].flatMap(([name, file]) =>
    name.includes('/') || /^(\/usr)?\/s?bin\//.test(file) ? [] : name,
  );
  const places = [...inputs.sought, ...own]
    .filter((name) => !name.startsWith('_'))
    .flatMap((name) => placesOf(name, valueIn(trial.after, 'PATH') ?? ''));
  const tests = [...inputs.tested, ...places.map((place) => ['f', place] as const)]
    .filter(([, path]) => isAbsolute(path) && !watched.has(path) && !/[\0\n]/.test(path))
    .map(([test, path]) => `${passes(test, path) ? '' : '! '}-${test === 'a' ? 'e' : test} ${quote(path)}`);
  return [...new Set(tests)];
}

/**
 * A shell can compare the times of two files without a fork, but cannot read one. So each time gets two
 * empty files in `folder`, one just older and one just newer: any other time falls outside them.
 */
export function timeTests(watch: WatchedPath[], folder: string): string[] {
  const stamped = new Set<string>();
  return [...new Map(watch.map((one) => [one.path, one])).values()].map(({ path, modified }) => {
    const word = quote(path);
    if (!modified) return `! -e ${word}`;
    if (!stamped.has(modified)) writeStamps(join(folder, modified), BigInt(modified));
    stamped.add(modified);
    const stamp = (sign: string): string => `$_myshell_stamps/${modified}${sign}`;
    // In Nix's store all files have one time, and only the target of the link changes.
    const there = BigInt(modified) <= 1e9 ? `${word} -ef ${quote(realpathSync(path))}` : `-e ${word}`;
    return `${there} && ! ${word} -nt ${stamp('+')} && ! ${word} -ot ${stamp('-')}`;
  });
}

function writeStamps(stem: string, nanoseconds: bigint): void {
  const stamp = (sign: string, offset: number): void => {
    const seconds = Math.max(0, Number(nanoseconds) / 1e9 + offset);
    writeFileSync(stem + sign, '');
    utimesSync(stem + sign, seconds, seconds);
  };
  stamp('-', -MARGIN);
  stamp('+', MARGIN);
  // A file system that keeps whole seconds rounds the stamp down.
  if (statSync(`${stem}+`, { bigint: true }).mtimeNs < nanoseconds) stamp('+', 2);
}
