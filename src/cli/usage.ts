// What a wrong command line is answered with: the fault on one line, and where the help is on the next.
import { stripVTControlCharacters } from 'node:util';
import type { Command } from '@oclif/core';
import { codeOf, messageOf } from '../lib/errors.js';
import { didYouMean } from '../lib/nearest.js';
import { UsageError } from '../sdk/errors.js';

type Syntax = Pick<Command.Cached, 'args' | 'flags'>;
type Rewording = [oclifs: RegExp, ours: (parts: string[], syntax: Syntax) => string];

const OCLIF_HINT = /\s*See more help with --help\s*$/;

// oclif's errors have no codes, and few have fields, so they are known by their words.
const REWORDINGS: Rewording[] = [
  [/^Nonexistent flags?: (.*?)(?:, -.*)?$/s, ([flag = ''], { flags }) => noSuchFlag(flag, flags)],
  [/^Unexpected arguments?: (.*?)(?:, .*)?$/s, ([word = ''], { args }) => tooMany(word, args)],
  [/^Missing (\d+) required args?\b/, ([count], { args }) => tooFew(Number(count), args)],
  [
    /^Expected (--[\w-]+)=(.*) to be one of: (.*)$/s,
    ([flag = '', word = '', options = '']) => `${flag}: ${noSuchOption(word, options.split(', '))}`,
  ],
  [
    /^Expected (.*) to be one of: (.*)$/s,
    ([word = '', options = '']) => noSuchOption(word, options.split(', ')),
  ],
  [/^Flag --(\S+) expects (?:a value|one of)/, ([name = ''], { flags }) => noValue(name, flags)],
  [/^Flag (\S+) can only be specified once/, ([flag = '']) => `Expected ${flag} only once.`],
  [/^Missing required flag (\S+)/, ([name = '']) => `Expected --${name}.`],
  [
    /^(--[\w-]+).*? cannot also be provided when using (\S+)/s,
    ([one = '', other = '']) => `Expected ${one} or ${other}, but got both.`,
  ],
  [
    /^All of the following must be provided when using (\S+): (.*)/,
    ([flag = '', needed = '']) => `Expected ${needed} with ${flag}.`,
  ],
  [
    /^(?:Exactly one|At least one) of the following must be provided: (.*)/,
    ([flags = '']) => `Expected ${listed(flags.split(', '), 'or')}.`,
  ],
  [
    /^Expected an integer (greater|less) than or equal to (\S+) but received: (.*)/,
    ([side, bound = '', word = '']) =>
      `Expected at ${side === 'less' ? 'most' : 'least'} ${bound}, but got "${word}".`,
  ],
  [
    /^Expected an integer but received: (.*)/s,
    ([word = '']) => `Expected a whole number, but got "${word}".`,
  ],
  [/^Expected a valid url but received: (.*)/s, ([word = '']) => `Expected a URL, but got "${word}".`],
  [/^No (?:file|directory) found at (.*)/s, ([path = '']) => `${path} does not exist.`],
  [
    /^(.*) exists but is not a (file|directory)$/s,
    ([path = '', kind]) => `${path} is not a ${kind === 'file' ? 'file' : 'folder'}.`,
  ],
];

/** Puts a complaint of oclif's parser in our words. Any other error is given back as it is. */
export function asUsageError(error: unknown, syntax: Syntax, typed: string): unknown {
  // A flag such as oclif's own --version ends the command from inside the parser.
  if (codeOf(error) === 'EEXIT') return error;
  const message = stripVTControlCharacters(messageOf(error));
  const [lead = '', flag] = /^(?:Parsing (\S+)|The following errors? occurred:)\s*/.exec(message) ?? [];
  const complaint = message.slice(lead.length).replace(OCLIF_HINT, '');
  const ours = codeOf(error)?.startsWith('MYSHELL_') ? undefined : reworded(complaint, syntax);
  if (!ours && !OCLIF_HINT.test(message)) return error;
  const fault = ours ?? complaint.replace(/\s*\n\s*/g, ' ').replace(/(?<![.?])$/, '.');
  return wrongUsage(flag ? `${flag}: ${fault}` : fault, typed);
}

/** For a word that is none of `known`, the commands that could stand in its place. */
export function unknownCommand(word: string, known: string[], typed: string): UsageError {
  const fault = word.startsWith('-')
    ? noSuchFlag(word, {})
    : `There is no command "${word}".${didYouMean(word, known)}`;
  return wrongUsage(fault, typed);
}

function wrongUsage(fault: string, typed: string): UsageError {
  return new UsageError(`${fault}\nSee "${typed} --help".`);
}

function reworded(complaint: string, syntax: Syntax): string | undefined {
  for (const [oclifs, ours] of REWORDINGS) {
    const parts = oclifs.exec(complaint)?.slice(1);
    if (parts) return ours(parts, syntax);
  }
  return undefined;
}

function noSuchFlag(typed: string, flags: Syntax['flags']): string {
  const flag = typed.replace(/=.*/s, '');
  const shown = Object.values(flags).flatMap(({ name, hidden }) => (hidden ? [] : name));
  // Compared without their dashes, which would make any two short names look alike.
  const hint = flag.length > 2 ? didYouMean(flag.replace(/^-+/, ''), [...shown, 'help']) : '';
  return `There is no flag ${flag}.${hint.replace('"', '"--')}`;
}

function noSuchOption(word: string, options: string[]): string {
  return `Expected ${listed(options, 'or')}, but got "${word}".`;
}

function noValue(name: string, flags: Syntax['flags']): string {
  const flag = flags[name];
  const { options, helpValue = 'a value' } = flag?.type === 'option' ? flag : {};
  return `Expected ${listed([options ?? helpValue].flat(), 'or')} after --${name}.`;
}

function tooMany(word: string, args: Syntax['args']): string {
  const last = Object.keys(args).at(-1)?.toUpperCase();
  return `Expected ${last ? `nothing after ${last}` : 'no argument'}, but got "${word}".`;
}

function tooFew(count: number, args: Syntax['args']): string {
  const missing = Object.values(args)
    .filter(({ required }) => required)
    .slice(-count)
    .map(({ name, options }) => name.toUpperCase() + (options ? ` (${listed(options, 'or')})` : ''));
  return `Expected ${listed(missing, 'and')}.`;
}

/** `a, b or c`. */
function listed(words: readonly string[], joint: 'and' | 'or'): string {
  return [words.slice(0, -1).join(', '), words.at(-1)].filter(Boolean).join(` ${joint} `);
}
