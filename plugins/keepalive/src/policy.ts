// When to restart, and after how long. Times are in milliseconds.
const LONGEST_WAIT = 30_000;
export const GOOD_RUN = 10_000;
// Doubling needs something to start from, or `--delay 0` would spin.
const LEAST_BACKOFF = 10;

export interface Policy {
  delay: number;
  maxRestarts?: number | undefined;
  onFailure?: boolean;
}

/** How one run of the command ended. */
export interface Ending {
  /** As a shell would give it. */
  status: number;
  signal?: string | undefined;
  duration: number;
}

/** The wait before the next run. `previous` is the wait before the run that has just ended. */
export function nextWait({ delay }: Policy, { duration }: Ending, previous?: number): number {
  if (previous === undefined || duration >= GOOD_RUN) return delay;
  return Math.max(delay, Math.min(Math.max(previous * 2, LEAST_BACKOFF), LONGEST_WAIT));
}
