import { setTimeout as sleep } from 'node:timers/promises';

/** Spaces the requests to each host, however many run at once. */
export class Pace {
  readonly #gaps = new Map<string, number>();
  readonly #notBefore = new Map<string, number>();

  constructor(
    private readonly gap: number,
    private readonly signal?: AbortSignal,
  ) {}

  /** Widens the gap between the requests to one host. */
  slowTo(host: string, gap: number): void {
    this.#gaps.set(host, Math.max(gap, this.gap));
    this.hold(host, gap);
  }

  /** Lets no request go to a host for a while. */
  hold(host: string, time: number): void {
    this.#notBefore.set(host, Math.max(performance.now() + time, this.#notBefore.get(host) ?? 0));
  }

  async turn(host: string): Promise<void> {
    for (let wait; (wait = (this.#notBefore.get(host) ?? 0) - performance.now()) > 0;)
      await sleep(wait, undefined, { signal: this.signal });
    this.signal?.throwIfAborted();
    this.hold(host, this.#gaps.get(host) ?? this.gap);
  }
}
