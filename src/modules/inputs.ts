// What code looked at on disk as it ran. What it looked for and did not find is an input too.
import { statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { unlessMissing } from '../lib/errors.js';
import type { Trial } from './clean-shell.js';
import { foldersListed, pathsIn, valuesSeen, withAllBelow } from './paths-in-code.js';
import { isFile, isSourcing, type Ran } from './ran.js';
import { valueIn } from './snapshot.js';
import { splitWords } from './trace.js';

export interface Inputs {
  /** Files whose content counts, and folders whose list of names does. */
  read: string[];
  /** Each path that it tested, with the letter of the test: `f` for `-f`. Some are relative. */
  tested: [test: string, path: string][];
  /** The names that it looked for in the current folder or above it. */
  nearby: string[];
  /** Whether it looked there at all, also for names that decide nothing. */
  looksAround: boolean;
  /** The programs that it looked for on PATH. */
  sought: string[];
  /** Whether it also looked for some whose names are not known. */
  seeksAny: boolean;
}

const LOOKUP = new Set(['command', 'type', 'hash', 'which', 'whence', 'where']);
const LISTERS = new Set(['ls', 'find']);
// Programs that only make, move or name their operands.
const NOT_READERS = /^(mkdir|rm|rmdir|touch|mv|ln|chmod|tee|dirname|basename|readlink|realpath|mktemp)$/;
// nvm looks for the project, to warn of a prefix in its .npmrc.
const ONLY_FOR_A_WARNING = /^(package\.json|node_modules|\.npmrc)$/;
// What changes all the time, and is never code.
const RESTLESS = /^\/(dev|proc|sys)(\/|$)|^\/tmp\/?$|[_./]history$|\.(log|lock)$/;

export function inputsOf(ran: Ran, trial: Trial): Inputs {
  const { folder, cwd } = trial.own;
  const values = valuesSeen(ran, trial);
  const dump = valueIn(trial.after, '_comp_dumpfile');
  const isLasting = (path: string): boolean => !RESTLESS.test(path) && !path.startsWith(folder);
  const tests = [...new Map(testsIn(ran).map((test) => [test.join(' '), test])).values()];
  const redirected = ran.sources.flatMap((source) =>
    source.ran
      .flatMap((line) => line.match(/(?<=(?<![<(])<\s*|\$\(<\s*)["~$/][^\s;|&)]+/g) ?? [])
      .flatMap((word) => pathsIn(word, source.file, values)),
  );
  const read = [
    ...ran.sources.flatMap(({ file }) => file || []),
    ...ran.commands.filter(isSourcing).flatMap(({ words }) => words[1] ?? []),
    ...redirected,
    ...operandsIn(ran),
    ...foldersListed(ran, values),
    ...(ran.indexesCompletions ? (valueIn(trial.after, 'FPATH')?.split(':') ?? []) : []),
  ].filter((path) => isAbsolute(path) && isLasting(path) && !(dump && path.startsWith(dump)));
  const lookups = ran.sources.flatMap(({ ran: lines }) =>
    lines.flatMap((line) => line.match(/(?<=\bcommands\[)[^\]]+/g) ?? []),
  );
  const nearby = tests.flatMap(([, path]) => (path.startsWith(`${cwd}/`) ? path.slice(cwd.length + 1) : []));
  const named = lookups.map((word) => pathsIn(word, '', values));
  return {
    read: [...new Set(read.map((path) => resolve(path)))],
    tested: tests.filter(([, path]) => isLasting(path) && !isAbove(path, cwd, nearby)),
    nearby: [...new Set(nearby)].filter((name) => !ONLY_FOR_A_WARNING.test(name)),
    looksAround: nearby.length > 0,
    sought: [...new Set([...named.flat(), ...askedAbout(ran)])].filter((name) => /^\w[\w.+-]*$/.test(name)),
    seeksAny: named.some((names) => names.length === 0),
  };
}

// A search that went up from the recording's own folder.
function isAbove(path: string, cwd: string, nearby: string[]): boolean {
  return nearby.includes(basename(path)) && cwd.startsWith(dirname(path));
}

function testsIn({ commands, shell }: Ran): Inputs['tested'] {
  return commands.flatMap(({ text, words }): Inputs['tested'] => {
    if (!['[[', '[', 'test'].includes(words[0] ?? '')) return [];
    // bash shows each test of a [[ ]] by itself, and without quotes.
    if (shell === 'bash' && words[0] === '[[') {
      const [, test, path] = /^\[\[ (?:! )?-([adefhLrsSwx]) (.+) \]\]$/.exec(text) ?? [];
      return test && path && path !== "''"
        ? [[test, path.startsWith("'") ? (splitWords(path)[0] ?? '') : path]]
        : [];
    }
    return words.flatMap((word, at): Inputs['tested'] => {
      const path = words[at + 1] ?? '';
      return /^-[defhLrsSwx]$/.test(word) && !/^(\]\]?|==?|!=|)$/.test(path) ? [[word.charAt(1), path]] : [];
    });
  });
}

/** The files and folders that programs were given. */
function operandsIn({ commands, programs }: Ran): string[] {
  return commands.flatMap(({ words: [name = '', ...args] }) => {
    if (!programs.has(name) || NOT_READERS.test(basename(name))) return [];
    const paths = args.filter((arg) => isAbsolute(arg) && !/[\n\0]/.test(arg) && arg.length < 250);
    const folders = LISTERS.has(name)
      ? paths.filter((path) => unlessMissing(() => statSync(path).isDirectory()))
      : [];
    return [
      ...(name === 'cat' ? paths : paths.filter(isFile)),
      ...(name === 'find' ? folders.flatMap(withAllBelow) : folders),
    ];
  });
}

function askedAbout({ commands }: Ran): string[] {
  return commands.flatMap(({ words: [name = '', ...args] }) =>
    LOOKUP.has(name) && !args.includes('-d') ? args.filter((arg) => !arg.startsWith('-')) : [],
  );
}

/** Where a program would be found: each place on PATH, up to the one that has it. */
export function placesOf(name: string, path: string): string[] {
  const places = [...new Set(path.split(':'))].filter(isAbsolute).map((dir) => join(dir, name));
  const found = places.findIndex(isFile);
  return found < 0 ? places : places.slice(0, found + 1);
}
