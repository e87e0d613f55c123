// Checks every target at once, as far as this machine can bear.
import { readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { within } from '@myshell/lib/net/deadline';
import type { Lookup } from '@myshell/lib/net/lookup';
import pLimit from 'p-limit';
import { check, type Result } from './check.js';
import { Clock, gates } from './pacing.js';
import { prepare } from './prepare.js';
import type { Target } from './targets.js';

// The sockets and pipes of a bare host with two addresses.
const FILES_PER_CHECK = 8;

export interface Options {
  timeout: number;
  expiryDays: number;
}

export interface Round {
  ok: boolean;
  targets: Result[];
}

/** `onResult` is called in the order of the targets, as soon as that allows. */
export async function checkAll(
  targets: Target[],
  { timeout, expiryDays }: Options,
  parent: AbortSignal,
  onResult?: (result: Result) => void,
): Promise<Round> {
  return within(Infinity, parent, async (round) => {
    const system = await prepare(targets, round);
    const open = pLimit(Math.max(1, Math.floor((openFileLimit() - 64) / FILES_PER_CHECK)));
    const { starts, lookups, handshakes } = gates();
    const paced = (target: Target): Promise<Result> =>
      within(Infinity, round, async (ended) => {
        const clock = new Clock(timeout, ended);
        const { signal } = clock;
        const lookup: Lookup = (name) =>
          within(Infinity, signal, async (turn) => {
            if (!isIP(name)) await clock.pass(lookups, turn);
            return system(name);
          });
        await clock.pass(starts);
        return check(
          target,
          { lookup, signal, beforeHandshake: () => clock.pass(handshakes) },
          clock,
          expiryDays,
        );
      });

    const results: Result[] = [];
    for (const pending of targets.map((target) => open(paced, target))) {
      const result = await pending;
      if (!round.aborted) onResult?.(result);
      results.push(result);
    }
    return { ok: results.every(({ up }) => up), targets: results };
  });
}

/** Node raises its limit as far as it may, which on macOS is at least 10,240. */
function openFileLimit(): number {
  try {
    return Number(/^Max open files +(\d+)/m.exec(readFileSync('/proc/self/limits', 'utf8'))?.[1] ?? 10_240);
  } catch {
    return 10_240;
  }
}
