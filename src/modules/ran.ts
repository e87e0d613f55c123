// The code behind a trace: which files it lies in, and which parts of them ran.
import { statSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import type { Shell } from '../config/paths.js';
import { unlessMissing } from '../lib/errors.js';
import { findProgram } from '../lib/programs.js';
import { MIB, readText } from '../lib/read.js';
import type { Trial } from './clean-shell.js';
import { textIn, valueIn } from './snapshot.js';
import type { Command } from './trace.js';

export interface Source {
  /** Empty for code that was given to eval, and for functions that were defined before. */
  file: string;
  /** The lines that ran. */
  ran: string[];
  /** The lines that ran or might have: all but the bodies of functions that were not called. */
  live: string[];
  text: string;
}

export interface Ran {
  shell: Shell;
  commands: Command[];
  sources: Source[];
  /** The programs that it started, by name, each with its file. */
  programs: Map<string, string>;
  /** Whether it ran compinit. */
  indexesCompletions: boolean;
}

const FUNCTION_START = /^(\s*)(?:function\s+([^\s(){]+)\s*(?:\(\))?|([^\s()=$#]+)\s*\(\))\s*(\{.*)?$/;
// zsh's own functions change only with its version, and compinit's dump only with FPATH.
const PART_OF_ZSH = /\/share\/zsh\/([\d.]+\/)?functions\/|zcompdump/;
const BUILTINS = new Set(
  '[ test echo printf true false pwd kill which time cd type hash umask ulimit read'.split(' '),
);

export const isFile = (path: string): boolean => unlessMissing(() => statSync(path).isFile()) === true;

export const isSourcing = ({ words }: Command): boolean => words[0] === '.' || words[0] === 'source';

/** `code` is what the traced trial was given, and `commands` are those of its trace that count. */
export function whatRan(shell: Shell, trial: Trial, code: string, commands: Command[]): Ran {
  const called = new Set(commands.map(({ words }) => words[0] ?? ''));
  const reached = new Map<string, Set<number>>();
  for (const { file, line } of commands)
    reached.set(file, (reached.get(file) ?? new Set<number>()).add(line));
  for (const { words } of commands.filter(isSourcing)) {
    const file = words.find((word, at) => at > 0 && word !== '--') ?? '';
    if (!reached.has(file)) reached.set(file, new Set());
  }
  const dump = valueIn(trial.after, '_comp_dumpfile');
  const isCode = (file: string): boolean =>
    isAbsolute(file) &&
    file !== dump &&
    !PART_OF_ZSH.test(file) &&
    !/^\/(dev|proc)\//.test(file) &&
    isFile(file);
  const files = [...reached]
    .filter(([file]) => isCode(file))
    .map(([file, lines]) => sourceOf(resolve(file), readText(file, 16 * MIB) ?? '', called, lines));
  const evaluated = commands.flatMap(({ words, file }) =>
    words[0] === 'eval' && !PART_OF_ZSH.test(file) ? words.slice(1).join(' ') : [],
  );
  const earlier = [...called].flatMap((name) => textIn(trial.before, 'function', name) ?? []);
  const others = [...new Set([code, ...evaluated, ...earlier])].map((text) => sourceOf('', text, called));
  const programs = programsIn(commands, trial);
  return {
    shell,
    commands,
    sources: [...files, ...others],
    programs,
    indexesCompletions: called.has('compinit'),
  };
}

/** Where it is not known which lines were `reached`, all that are live count. */
function sourceOf(file: string, text: string, called: Set<string>, reached?: Set<number>): Source {
  const lines = text.split('\n').map((line) => (/^\s*#/.test(line) ? '' : line));
  const live: number[] = [];
  for (let at = 0; at < lines.length; at++) {
    const end = endOfUncalled(lines, at, called);
    if (end === undefined) live.push(at);
    else at = end;
  }
  const ran = reached ? [...reached].flatMap((line) => wholeCommand(lines, line - 1)) : live;
  const textOf = (numbers: number[]): string[] => [...new Set(numbers)].flatMap((at) => lines[at] || []);
  // zsh counts the line that defines a function as reached.
  const isDefinition = (at: number): boolean => endOfUncalled(lines, at, called) !== undefined;
  const commands = ran.filter((at) => !isDefinition(at));
  return { file, text, ran: textOf(commands), live: textOf([...live, ...commands]) };
}

/** The last line of a function that begins here and was not called. It is told by its indentation. */
function endOfUncalled(lines: string[], at: number, called: Set<string>): number | undefined {
  const [, indent, keyed, plain, rest = ''] = FUNCTION_START.exec(lines[at] ?? '') ?? [];
  if (indent === undefined || called.has(keyed ?? plain ?? '')) return undefined;
  if (/[\s;]\}[\s;]*$/.test(rest)) return at;
  if (/[\s;]\}/.test(rest)) return undefined;
  for (let end = at + 1; end < lines.length; end++) if (lines[end]?.startsWith(`${indent}}`)) return end;
  return undefined;
}

// bash names the last line of a long command, and zsh the first.
function wholeCommand(lines: string[], at: number): number[] {
  const goesOn = (line = ''): boolean => /(\\|&&|\|\||\||=\()\s*$/.test(line);
  let [first, last] = [at, at];
  while (goesOn(lines[first - 1])) first--;
  while (goesOn(lines[last])) last++;
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}

function programsIn(commands: Command[], { before, after }: Trial): Map<string, string> {
  const dirs = [after, before]
    .flatMap((snapshot) => valueIn(snapshot, 'PATH')?.split(':') ?? [])
    .filter(isAbsolute);
  const names = commands.flatMap(({ text, words: [name] }) => {
    if (!name || BUILTINS.has(name) || (name.includes('/') && !isAbsolute(name))) return [];
    const isFunction = [before, after].some((snapshot) => snapshot.has(`function ${name}`));
    return isFunction && !text.startsWith('command ') ? [] : name;
  });
  const found = [...new Set(names)].map((name) => [name, findProgram(name, dirs)] as const);
  return new Map(found.flatMap(([name, file]) => (file ? [[name, file]] : [])));
}
