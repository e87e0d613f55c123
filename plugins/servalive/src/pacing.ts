// A thousand checks begun in one instant would wait for the processor, and seem slow or dead. So they pass
// gates a few at a time, and their clocks stand still in the queue.
import { setMaxListeners } from 'node:events';
import { after, onAbort, pause } from '@myshell/lib/net/deadline';
import pLimit from 'p-limit';

/** Resolves when it is the caller's turn. The turn ends when the signal aborts, or patience runs out. */
type Gate = (signal: AbortSignal) => Promise<void>;

function gate(width: number, patience: (signal: AbortSignal) => Promise<unknown>): Gate {
  const limit = pLimit(width);
  return (signal) =>
    new Promise((admit) => {
      void limit(() => {
        admit();
        return patience(signal);
      });
    });
}

export function gates(): Record<'starts' | 'lookups' | 'handshakes', Gate> {
  return {
    // Connecting is cheap, so a silent target soon makes way.
    starts: gate(64, (signal) => pause(40, signal)),
    // A name server drops what overflows its queue, and the resolver asks again only after five seconds.
    lookups: gate(48, (signal) => pause(200, signal)),
    // Handshakes take the processor, so more are let in only while this process has nothing to do.
    handshakes: gate(16, (signal) => idle(10, signal)),
  };
}

async function idle(milliseconds: number, signal: AbortSignal): Promise<void> {
  const end = performance.nodeTiming.idleTime + milliseconds;
  while (performance.nodeTiming.idleTime < end && !signal.aborted) await pause(milliseconds, signal);
}

/** The time-out of one check. It starts at the first gate. */
export class Clock {
  readonly #controller = new AbortController();
  #cancel: (() => void) | undefined;
  #since: number | undefined;
  #used = 0;

  constructor(
    private readonly limit: number,
    parent: AbortSignal,
  ) {
    setMaxListeners(0, this.signal);
    onAbort(parent, () => {
      this.#stop();
      this.#controller.abort(parent.reason);
    });
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  get elapsed(): number {
    return this.#used + (this.#since === undefined ? 0 : performance.now() - this.#since);
  }

  /** Stands still until a turn at a gate comes, and then runs. */
  async pass(through: Gate, turn: AbortSignal = this.signal): Promise<void> {
    this.#stop();
    await through(turn);
    if (this.signal.aborted) return;
    this.#since = performance.now();
    this.#cancel = after(Math.max(0, this.limit - this.#used), () => this.#controller.abort('timed out'));
  }

  #stop(): void {
    this.#cancel?.();
    [this.#used, this.#since] = [this.elapsed, undefined];
  }
}
