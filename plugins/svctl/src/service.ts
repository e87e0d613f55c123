import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { fsPath } from '@myshell/lib/bytes';
import { codeOf } from '@myshell/lib/errors';
import type { Signal, Status, WaitOptions } from '../data/service.js';
import { ServiceError } from './error.js';
import { locate, serviceFolders, serviceNames } from './folders.js';
import { isSignal, type Order, ORDERS, SIGNALS } from './orders.js';
import type { StatusFile } from './status.js';
import { readStatus, writeControl } from './supervisor.js';
import { waitFor } from './wait.js';

export const DEFAULT_TIMEOUT = 30_000;

type Options = WaitOptions & { signal?: AbortSignal };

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

  up(options?: Options): Promise<Status> {
    return this.#give(ORDERS.up, options);
  }

  down(options?: Options): Promise<Status> {
    return this.#give(ORDERS.down, options);
  }

  once(options?: WaitOptions): Promise<Status> {
    return this.#give(ORDERS.once, options);
  }

  restart(options?: Options): Promise<Status> {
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

  async #give(
    order: Order,
    { wait = false, timeout = DEFAULT_TIMEOUT, signal }: Options = {},
  ): Promise<Status> {
    const before = readStatus(this.path);
    writeControl(this.path, order.letters);
    return this.#describe(
      wait ? await waitFor({ service: this, order, before, timeout, signal }) : readStatus(this.path),
    );
  }

  #describe({ state, pid, since, want, paused }: StatusFile): Status {
    const uptime = Math.max(0, Math.floor((Date.now() - since) / 1000));
    const normallyUp = !existsSync(fsPath(`${this.path}/down`));
    const logger = loggerOf(this.path);
    return { name: this.name, state, pid, uptime, want, paused, normallyUp, ...(logger && { logger }) };
  }
}

function loggerOf(path: string): Status['logger'] {
  if (!existsSync(fsPath(`${path}/log/run`))) return undefined;
  try {
    return readStatus(`${path}/log`).state === 'up' ? 'up' : 'down';
  } catch (error) {
    return codeOf(error) === 'NO_SUPERVISOR' ? 'down' : undefined;
  }
}

// A service's logger is a service in its folder `log`.
function nameOf(path: string): string {
  const isLogger = basename(path) === 'log' && existsSync(fsPath(`${dirname(path)}/run`));
  return isLogger ? `${basename(dirname(path))}/log` : basename(path);
}
