// What a wrong command line is answered with.
import { messageOf } from '../lib/errors.js';
import { didYouMean } from '../lib/nearest.js';
import { UsageError } from '../sdk/errors.js';

const OCLIF_HINT = /\s*See more help with --help\s*$/;
// oclif gives these no hint where they are about an argument.
const BAD_ARGUMENT = /^(Expected an integer|Expected a valid url|No (file|directory) found at) /;

/** How a user types a command: through the function that covers most of it, if there is one. */
export function spelling(id: string, functions: Record<string, string> = {}): string {
  const words = id.replaceAll(':', ' ');
  const covering = Object.entries(functions).filter(([, command]) => `${words} `.startsWith(`${command} `));
  const [best] = covering.sort(([, a], [, b]) => b.length - a.length);
  return best ? best[0] + words.slice(best[1].length) : `myshell ${words}`.trim();
}

/** Puts a complaint of oclif's parser on one line. Any other error is given back as it is. */
export function asUsageError(error: unknown, typed: string): unknown {
  if (![OCLIF_HINT, BAD_ARGUMENT].some((sign) => sign.test(messageOf(error)))) return error;
  const complaint = messageOf(error)
    .replace(OCLIF_HINT, '')
    .replace(/\x1b\[[\d;]*m/g, '')
    .replace(/^The following errors? occurred:\s*/, '')
    .replace(
      /^Missing \d+ required args?:\s*(\S+)[^]*/,
      (_all, name: string) => `Expected ${name.toUpperCase()}`,
    )
    .replace(/^Parsing (\S+)\s*/, '$1: ')
    .replace(/\s*\n\s*/g, ' ')
    .replace(/ {2,}/g, ': ');
  return new UsageError(`${complaint.replace(/\.?$/, '.')}\nSee "${typed} --help".`);
}

export function unknownCommand(ids: string[], topic: string, word: string, typed: string): UsageError {
  if (word.startsWith('-')) return new UsageError(`Nonexistent flag: ${word}.\nSee "${typed} --help".`);
  const below = ids.filter((id) => id.startsWith(`${topic}:`)).map((id) => id.slice(topic.length + 1));
  const hint = didYouMean(word, below) || ` See "${typed} --help".`;
  return new UsageError(`There is no command "${word}".${hint}`);
}
