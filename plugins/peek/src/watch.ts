import { setTimeout as sleep } from 'node:timers/promises';
import type { File } from './scan.js';
import { firstLook, type Look, nextLook } from './track.js';

interface Pace {
  interval: number;
  /** End after this many milliseconds in which no change was seen. */
  untilIdle?: number;
  signal: AbortSignal;
}

/** Looks at files again and again. */
export async function* watch(
  read: () => File[],
  { interval, untilIdle = Infinity, signal }: Pace,
): AsyncGenerator<Look> {
  // Waits go by the steady clock, so that setting the time cannot pass for idleness.
  let started = performance.now();
  let look = firstLook(read(), Date.now());
  let idleAt = performance.now() + untilIdle;
  yield look;

  while (started < idleAt) {
    const now = performance.now();
    // Where a look takes long, rest at least as long.
    const due = Math.min(Math.max(started + interval, now + (now - started)), idleAt);
    await sleep(Math.max(Math.ceil(due - now), 0) + 1, undefined, { signal });
    started = performance.now();
    look = nextLook(look, read(), Date.now());
    if (look.rows.some((row) => row.event)) idleAt = performance.now() + untilIdle;
    yield look;
  }
}
