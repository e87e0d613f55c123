// Reads what a trial start left in its folder.
import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { followLinks } from '../../lib/atomic.js';
import { unlessMissing } from '../../lib/errors.js';
import { home, tildify } from '../../lib/home.js';
import { MIB } from '../../lib/read.js';
import type { Copies } from './driver.js';
import type { Way } from './ways.js';

export interface Failed {
  /** A broken start is of no use to anybody. Of one that waits or leaves, that cannot be told. */
  kind: 'broken' | 'waits' | 'leaves';
  /** Follows the name of the way: "crashes with SIGSEGV". */
  how: string;
}

export interface Trial {
  way: Way;
  /** Absent where the shell came to the end of its start-up files. */
  failed?: Failed;
  /** The lines on stderr. */
  errors: string[];
  /** The lines on stdout. */
  output: string[];
  /** bash: each file that ran a command. zsh: the user's four start-up files, where it looked for them. */
  files: string[];
  /** Whether it loaded the init. */
  loaded: boolean;
  /** Whether the init put in a prompt hook that is gone. */
  lostHook: boolean;
  /** As the prompt hooks left it. */
  prompt: string;
  /** The theme of zsh's `prompt` command. */
  theme: string;
  functions: string[];
  /** Each alias, with the first word of its text. */
  aliases: Map<string, string>;
}

interface Ran {
  output: string;
  timedOut: boolean;
  timeout: number;
  copies: Copies;
}

export function readTrial(way: Way, probe: string, ran: Ran): Trial {
  const read = (name: string): string => beginningOf(join(probe, name));
  const fields = read('report').split('\0');
  const report = new Map(fields.flatMap((name, at) => (at % 2 === 0 ? [[name, fields[at + 1] ?? '']] : [])));
  const field = (name: string): string => report.get(name) ?? '';
  const files = [...new Set(read('files').split('\0'))].filter((file) => file.startsWith('/'));
  const errors = linesOf(read('errors'), ran.copies);
  const output = linesOf(ran.output, ran.copies);
  const finished = existsSync(join(probe, 'report'));
  return {
    way,
    failed: finished ? undefined : failure(read, ran, errors.at(-1) ?? output.at(-1)),
    errors,
    output,
    files,
    loaded: field('runtime') !== '',
    lostHook: field('ourHook') !== '' && !field('hooks').includes('_myshell'),
    prompt: field('prompt'),
    theme: field('theme'),
    functions: field('functions').match(/\S+$/gm) ?? [],
    aliases: new Map(
      [...field('aliases').matchAll(/^alias (?:-- )?([^=\s]+)='?([^\s']*)/gm)].map(
        ([, name = '', word = '']) => [name, word],
      ),
    ),
  };
}

/** Whether a trial read this file, by any of its names. */
export function hasRead({ files }: Trial, file: string): boolean {
  return files.map(followLinks).includes(followLinks(file));
}

function failure(read: (name: string) => string, { timedOut, timeout }: Ran, lastLine = ''): Failed {
  const words = lastLine && lastLine !== 'exit' ? ` (its last words: ${lastLine.slice(0, 200)})` : '';
  const stopped = read('stopped').trim();
  const stack = read('circle').split('\0');
  const circle = [...new Set(stack.filter((file, at) => stack.indexOf(file) !== at).map(tildify))].sort();
  if (circle.length > 0)
    return { kind: 'broken', how: `goes round in circles through ${circle.join(' and ')}` };
  if (stopped) return { kind: 'leaves', how: stopped };
  if (timedOut) return { kind: 'waits', how: `is not ready after ${timeout / 1000} s${words}` };
  const status = Number(read('status'));
  const signal = Object.entries(constants.signals).find(([, number]) => number === status - 128)?.[0];
  if (signal) return { kind: 'broken', how: `crashes with ${signal}` };
  return { kind: status === 0 ? 'leaves' : 'broken', how: `ends with status ${status}${words}` };
}

/** A message about a copy is told of the file that it stands for. */
function linesOf(text: string, copies: Copies): string[] {
  const named = [...copies].reduce((rest, [file, copy]) => rest.replaceAll(copy, () => file), text);
  return stripVTControlCharacters(named.replaceAll(`${home()}/`, '~/'))
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
}

// An rc file may print without end.
function beginningOf(file: string): string {
  const descriptor = unlessMissing(() => openSync(file, 'r'));
  if (descriptor === undefined) return '';
  const buffer = Buffer.allocUnsafe(MIB);
  const length = readSync(descriptor, buffer);
  closeSync(descriptor);
  return buffer.toString('utf8', 0, length);
}
