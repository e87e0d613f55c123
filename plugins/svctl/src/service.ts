import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fsPath } from '@myshell/lib/bytes';
import type { Signal, Status, WaitOptions } from '../data/service.js';
import { ServiceError } from './error.js';
import { locate, serviceFolders, serviceNames } from './folders.js';
import { isSignal, type Order, ORDERS, SIGNALS } from './orders.js';
import type { StatusFile } from './status.js';
import { readStatus, writeControl } from './supervisor.js';

export const DEFAULT_TIMEOUT = 30_000;
const POLL = 10;

/** Documented in data/service.d.ts. */
export class Service {
  readonly name: string;
  readonly path: string;

  constructor(nameOrPath: string, folders: string[] = serviceFolders()) {
    this.path = locate(nameOrPath, folders);
    this.name = nameOf(this.path);
  }

  static list(folders: string[] = serviceFolders()): Service[] {
    return serviceNames(folders).map((name) => new Service(name, folders));
  }

  status(): Promise<Status> {
    return new Promise((resolve) => resolve(this.#describe(readStatus(this.path))));
  }

  up(options?: WaitOptions): Promise<Status> {
    return this.#give(ORDERS.up, options);
  }

  down(options?: WaitOptions): Promise<Status> {
    return this.#give(ORDERS.down, options);
  }

  once(options?: WaitOptions): Promise<Status> {
    return this.#give(ORDERS.once, options);
  }

  restart(options?: WaitOptions): Promise<Status> {
    return this.#give(ORDERS.restart, options);
  }

  async signal(signal: Signal, options?: WaitOptions): Promise<Status> {
    if (!isSignal(signal)) throw new ServiceError('UNSUPPORTED', `No supervisor sends ${signal as string}.`);
    if (SIGNALS[signal].runitOnly && readStatus(this.path).supervisor !== 'runit')
      throw new ServiceError(
        'UNSUPPORTED',
        `${this.name} runs under daemontools, which cannot send ${signal}.`,
      );
    return this.#give(SIGNALS[signal], options);
  }

  async #give(order: Order, { wait = false, timeout = DEFAULT_TIMEOUT }: WaitOptions = {}): Promise<Status> {
    const before = readStatus(this.path);
    writeControl(this.path, order.letters);
    const end = performance.now() + timeout;
    for (;;) {
      const now = readStatus(this.path);
      if (!wait || order.isDone(now, before)) return this.#describe(now);
      if (performance.now() >= end) {
        const state = now.pid ? `${now.state}, with pid ${now.pid}` : now.state;
        const message = `${this.name} has not ${order.goal} after ${timeout / 1000}s. Its state is ${state}.`;
        throw new ServiceError('TIMEOUT', message);
      }
      await sleep(POLL);
    }
  }

  #describe({ state, pid, since, want, paused }: StatusFile): Status {
    const uptime = Math.max(0, Math.floor((Date.now() - since) / 1000));
    const normallyUp = !existsSync(fsPath(`${this.path}/down`));
    return { name: this.name, state, pid, uptime, want, paused, normallyUp };
  }
}

// A service's logger is a service in its folder `log`.
function nameOf(path: string): string {
  const isLogger = basename(path) === 'log' && existsSync(fsPath(`${dirname(path)}/run`));
  return isLogger ? `${basename(dirname(path))}/log` : basename(path);
}
