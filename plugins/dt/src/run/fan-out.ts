import { setMaxListeners } from 'node:events';
import { codeOf, messageOf } from '@myshell/lib/errors';
import type { Host } from '@myshell/lib/hosts/address';
import { failed, type Outcome, type Result } from './outcome.js';

export interface Pace {
  width: number;
  /** Hosts in a batch. The next starts when all of them have ended well. */
  batch?: number | undefined;
  signal: AbortSignal;
}

export interface Watcher {
  started(host: Host): void;
  ended(result: Result): void;
}

/** Runs work on each host. Gives the hosts on which it did not end well, begun or not. */
export async function fanOut(
  hosts: Host[],
  work: (host: Host) => Promise<Outcome>,
  { width, batch = hosts.length, signal }: Pace,
  watcher?: Watcher,
): Promise<Host[]> {
  setMaxListeners(0, signal);
  const done = new Set<Host>();

  const drain = async (queue: Iterable<Host>): Promise<void> => {
    for (const host of queue) {
      if (signal.aborted) return;
      const start = performance.now();
      watcher?.started(host);
      const outcome = await work(host).catch(asOutcome);
      if (outcome.status === 0) done.add(host);
      watcher?.ended({ ...outcome, host, seconds: Math.round(performance.now() - start) / 1000 });
    }
  };

  for (let next = 0; next < hosts.length && done.size === next; next += batch) {
    const group = hosts.slice(next, next + batch);
    const queue = group.values();
    await Promise.all(Array.from({ length: Math.min(width, group.length) }, () => drain(queue)));
  }
  return hosts.filter((host) => !done.has(host));
}

// A missing program is no fault of one host.
function asOutcome(error: unknown): Outcome {
  if (codeOf(error) === 'MYSHELL_MISSING_PROGRAM') throw error;
  return failed(messageOf(error));
}
