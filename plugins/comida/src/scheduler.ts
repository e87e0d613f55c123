import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@myshell/lib/errors';
import type { Host } from '@myshell/sdk';
import { loadSettings, type Mirror, type Settings } from './settings.js';
import { type Status, statusOf } from './status.js';
import { type SyncResult, Sync } from './sync/sync.js';

const TICK = 1000;
// A sync that could not even be recorded would be due again at once.
const REST_AFTER_NO_RECORD = 60_000;

/** Syncs each mirror when it is due, and follows changes to the config. */
export class Scheduler {
  configBrokenSince: string | undefined;
  readonly #running = new Map<string, Promise<void>>();
  /** When each mirror got its schedule: times of a cron line before that are not made up for. */
  readonly #since = new Map<string, number>();
  readonly #unrecorded = new Map<string, number>();
  #configProblem: string | undefined;

  constructor(
    private readonly host: Host,
    private settings: Settings,
    private readonly tell: { outcome(outcome: SyncResult): void; problem(message: string): void },
  ) {}

  status(): Status {
    return { mirrors: this.settings.mirrors.map((mirror) => this.#statusOf(mirror)) };
  }

  /** Runs until the signal is aborted, and every sync has stopped. */
  async run(signal: AbortSignal): Promise<void> {
    setMaxListeners(0, signal);
    while (!signal.aborted) {
      for (const mirror of this.#due().slice(0, Math.max(0, this.settings.jobs - this.#running.size)))
        this.#running.set(mirror.name, this.#sync(mirror, signal));
      await sleep(TICK, undefined, { signal }).catch(() => undefined);
      await this.#reload();
    }
    await Promise.all(this.#running.values());
  }

  /** The one that has waited longest comes first. */
  #due(): Mirror[] {
    const now = Date.now();
    return this.settings.mirrors
      .filter(({ name, schedule }) => schedule && !this.#running.has(name))
      .filter(({ name }) => now - (this.#unrecorded.get(name) ?? 0) > REST_AFTER_NO_RECORD)
      .map((mirror) => ({ mirror, at: Date.parse(this.#statusOf(mirror).nextRun ?? '') }))
      .filter(({ at }) => at <= Date.now())
      .sort((one, other) => one.at - other.at)
      .map(({ mirror }) => mirror);
  }

  #statusOf(mirror: Mirror): Status['mirrors'][number] {
    const key = `${mirror.name} ${mirror.schedule ?? ''}`;
    if (!this.#since.has(key)) this.#since.set(key, Date.now());
    return statusOf(mirror, this.host.dirs.state, this.#since.get(key));
  }

  async #sync(mirror: Mirror, signal: AbortSignal): Promise<void> {
    const before = this.#statusOf(mirror).nextRun;
    const outcome = await new Sync(mirror, {
      dirs: this.host.dirs,
      all: this.settings.mirrors,
      signal,
    }).run();
    if (outcome.result !== 'busy') this.tell.outcome(outcome);
    if (outcome.result !== 'busy' && this.#statusOf(mirror).nextRun === before)
      this.#unrecorded.set(mirror.name, Date.now());
    this.#running.delete(mirror.name);
  }

  async #reload(): Promise<void> {
    try {
      this.settings = await loadSettings(this.host);
      this.#configProblem = this.configBrokenSince = undefined;
    } catch (error) {
      if (messageOf(error) !== this.#configProblem)
        this.tell.problem(`${messageOf(error)} The last good config stays.`);
      this.#configProblem = messageOf(error);
      this.configBrokenSince ??= new Date().toISOString();
    }
  }
}
