// What is known of one mirror, in files that any process may read. Only the holder of its lock writes them.
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { codeOf } from '@myshell/lib/errors';
import { readStored, writeStored } from '@myshell/lib/stored';
import type { Progress } from './sync/plan.js';

export interface Run {
  name: string;
  started: string;
  ended: string;
  result: 'ok' | 'failed' | 'interrupted' | 'busy';
  transferred: number;
  bytes: number;
  deleted: number;
  /** Where a first sync kept what it deleted or replaced. */
  kept?: { folder: string; files: number };
  errors: string[];
}

interface Content {
  files: number;
  size: number;
  /** The folder that holds it. Older records do not name it. */
  target?: string;
}

export interface History {
  /** The latest, oldest first. */
  runs: Run[];
  lastSuccess?: Content & { time: string };
  lastError?: { time: string; message: string };
}

interface Beat {
  host: string;
  pid: number;
  time: number;
  started: string;
  progress: Progress;
}

const FORMAT = 1;
const KEPT_RUNS = 200;
// A process number is given out again, and another host's cannot be checked at all.
const SILENCE_OF_THE_DEAD = 60_000;

export class Records {
  readonly dir: string;
  readonly #history: string;
  readonly #running: string;

  constructor(
    state: string,
    private readonly name: string,
  ) {
    this.dir = join(state, 'mirrors', name);
    this.#history = join(this.dir, 'history.json');
    this.#running = join(this.dir, 'running.json');
  }

  /** The history, with a sync that was killed as its last run, and the progress of one that is alive. */
  read(): History & { progress?: Progress } {
    const beat = readStored(this.#running, FORMAT) as Beat | undefined;
    const history = this.#stored();
    if (!beat || beat.started === history.runs.at(-1)?.started) return history;
    return isAlive(beat) ? { ...history, progress: beat.progress } : withRun(history, this.#killed(beat));
  }

  /** Before a sync: one that seems to be running cannot be, since we hold the lock. */
  prepare(): void {
    mkdirSync(this.dir, { recursive: true });
    const beat = readStored(this.#running, FORMAT) as Beat | undefined;
    const last = this.#stored().runs.at(-1);
    if (beat && beat.started !== last?.started) this.finish(this.#killed(beat));
  }

  beat(started: string, progress: Progress): void {
    const beat: Beat = { host: hostname(), pid: process.pid, time: Date.now(), started, progress };
    try {
      writeStored(this.#running, FORMAT, beat, { durable: false });
    } catch {
      // A sync is worth more than its progress bar; `finish` tells of a disk that stays full.
    }
  }

  finish(run: Run, content?: Content): void {
    const history = withRun(this.#stored(), run);
    if (content) history.lastSuccess = { time: run.ended, ...content };
    writeStored(this.#history, FORMAT, history);
    rmSync(this.#running, { force: true });
  }

  /** Whether this folder has been in step with the source before. */
  hasSynced(target: string): boolean {
    const { lastSuccess } = this.#stored();
    return lastSuccess !== undefined && (lastSuccess.target ?? target) === target;
  }

  /** The names are kept apart from the history, which a live page reads every second. */
  noteDeleted(started: string, paths: string[]): void {
    if (paths.length === 0) return;
    writeStored(this.#deletedFile(started), FORMAT, { paths });
    const current = new Set(this.#stored().runs.map((run) => this.#deletedFile(run.started)));
    const folder = join(this.dir, 'deleted');
    for (const name of readdirSync(folder)) if (!current.has(join(folder, name))) rmSync(join(folder, name));
  }

  /** The files that a sync deleted. */
  deletedBy({ started }: Run): string[] {
    return (readStored(this.#deletedFile(started), FORMAT) as { paths: string[] } | undefined)?.paths ?? [];
  }

  #deletedFile(started: string): string {
    return join(this.dir, 'deleted', `${Date.parse(started)}.json`);
  }

  remove(): void {
    rmSync(this.dir, { recursive: true, force: true });
  }

  #stored(): History {
    const {
      runs = [],
      lastSuccess,
      lastError,
    } = (readStored(this.#history, FORMAT) ?? {}) as Partial<History>;
    return { runs, lastSuccess, lastError };
  }

  #killed({ started, time, progress }: Beat): Run {
    const transferred = progress.phase === 'listing' ? 0 : progress.files;
    const counts = { transferred, bytes: progress.bytes, deleted: 0 };
    const ended = new Date(time).toISOString();
    return { name: this.name, started, ended, result: 'interrupted', ...counts, errors: ['Killed.'] };
  }
}

function withRun(history: History, run: Run): History {
  const [message] = run.errors;
  const lastError = message === undefined ? history.lastError : { time: run.ended, message };
  return { ...history, lastError, runs: [...history.runs, run].slice(-KEPT_RUNS) };
}

function isAlive({ host, pid, time }: Beat): boolean {
  if (Date.now() - time > SILENCE_OF_THE_DEAD) return false;
  try {
    return host !== hostname() || process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
