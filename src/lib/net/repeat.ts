// `--wait` and `--watch`, for commands that check whether something is up.
import { paint } from '../color.js';
import { durationFlag, parseDuration } from '../duration.js';
import { Flags } from '@oclif/core';
import { UsageError } from '../../sdk/errors.js';
import type { Interfaces } from '@oclif/core';
import { pause } from './deadline.js';

/** A duration that is more than nothing. */
export function spanFlag(summary: string, milliseconds: number): Interfaces.OptionFlag<number> {
  const parse = (text: string): Promise<number> => {
    if (parseDuration(text) === 0) throw new UsageError(`Expected a duration above zero, but got "${text}".`);
    return Promise.resolve(parseDuration(text));
  };
  return durationFlag({ summary, default: milliseconds, parse });
}

// oclif's `exclusive` garbles the usage line when one flag is in two groups.
const notWith = (...flags: string[]): { relationships: { type: 'none'; flags: string[] }[] } => ({
  relationships: [{ type: 'none', flags }],
});

export const repeatFlags = {
  quiet: Flags.boolean({
    char: 'q',
    summary: 'Print nothing; the exit status tells',
    ...notWith('json', 'watch'),
  }),
  wait: Flags.boolean({ summary: 'Check again until all is well', ...notWith('watch') }),
  'max-wait': durationFlag({ summary: 'With --wait, give up after this long', dependsOn: ['wait'] }),
  watch: Flags.boolean({ summary: 'Keep checking, and report each change' }),
  interval: durationFlag({ summary: 'The pause between checks (default: 1s with --wait, 5s with --watch)' }),
};

interface Schedule {
  interval?: number | undefined;
  wait?: boolean;
  'max-wait'?: number | undefined;
}

/** Checks once or, with `wait`, until the outcome is good or the time is up. Gives the last outcome. */
export async function waitFor<T extends { ok: boolean }>(
  check: () => Promise<T>,
  { wait, interval = 1000, 'max-wait': limit = Infinity }: Schedule,
  signal: AbortSignal,
  onSetback: (outcome: T) => void,
): Promise<T> {
  const end = performance.now() + limit;
  for (;;) {
    const outcome = await check();
    signal.throwIfAborted();
    const left = end - performance.now();
    if (!wait || outcome.ok || left <= 0) return outcome;
    onSetback(outcome);
    await pause(Math.min(interval, left), signal);
  }
}

/** Gives the outcome of one check after another, until the signal aborts. */
export async function* rounds<T>(
  check: () => Promise<T>,
  { interval = 5000 }: Schedule,
  signal: AbortSignal,
): AsyncGenerator<T> {
  do {
    const outcome = await check();
    if (!signal.aborted) yield outcome;
  } while (await pause(interval, signal));
}

/** Prints one change: after the time of day or, for `--json`, as an object with `time` on a line of its own. */
export function logChange(change: string | object): void {
  const now = new Date();
  const line =
    typeof change === 'string'
      ? `${paint('dim', now.toTimeString().slice(0, 8))}  ${change}`
      : JSON.stringify({ time: now.toISOString(), ...change });
  process.stdout.write(`${line}\n`);
}

/** Gives a function that writes a line of progress to stderr, unless it repeats the last one. */
export function progressLines(): (line: string) => void {
  let last = '';
  return (line) => {
    if (line !== last) process.stderr.write(`${(last = line)}\n`);
  };
}
