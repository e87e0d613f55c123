// The orders that were given through the server and have not had their effect yet.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Status } from '../../data/service.js';
import { SV_TIMEOUT } from '../orders.js';
import type { Service } from '../service.js';

export type Action = 'up' | 'down' | 'restart';

export interface Pending {
  action: Action;
  seconds: number;
  /** Whether it has taken as long as sv would wait. */
  overdue: boolean;
}

// A supervisor takes a moment to note what is wanted of it.
const TO_NOTE = 2000;

export class PendingOrders {
  readonly #orders = new Map<string, { action: Action; given: number; watch: AbortController }>();

  /** Gives an order, and watches for its effect. Gives the new status if that comes within `patience`. */
  async give(service: Service, action: Action, patience: number): Promise<Status | undefined> {
    this.#forget(service.name);
    const order = { action, given: performance.now(), watch: new AbortController() };
    this.#orders.set(service.name, order);
    const { signal } = order.watch;
    const done = service[action]({ wait: true, timeout: Infinity, signal })
      .catch((error: unknown) => {
        if (!signal.aborted) throw error;
        return undefined;
      })
      .finally(() => {
        if (this.#orders.get(service.name) === order) this.#orders.delete(service.name);
      });
    return Promise.race([done, sleep(patience, undefined, { ref: false })]);
  }

  of({ name, want }: Status): Pending | undefined {
    const order = this.#orders.get(name);
    if (!order) return undefined;
    const waited = performance.now() - order.given;
    const isOverruled = waited > TO_NOTE && (want === 'down') !== (order.action === 'down');
    if (!isOverruled)
      return { action: order.action, seconds: Math.floor(waited / 1000), overdue: waited > SV_TIMEOUT };
    this.#forget(name);
    return undefined;
  }

  close(): void {
    for (const name of this.#orders.keys()) this.#forget(name);
  }

  #forget(name: string): void {
    this.#orders.get(name)?.watch.abort();
    this.#orders.delete(name);
  }
}
