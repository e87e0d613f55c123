import { join } from 'node:path';
import { codeOf, messageOf } from '@myshell/lib/errors';
import { assertOwn } from '@myshell/lib/home';
import { acquireLock } from '@myshell/lib/lock';
import type { Dirs } from '@myshell/sdk';
import { Records, type Run } from '../records.js';
import type { Mirror } from '../settings.js';
import { assertOwnTarget } from '../target.js';
import type { Context, Progress } from './plan.js';
import { type Done, takeSteps } from './steps.js';

export interface SyncOptions {
  dirs: Dirs;
  /** Every mirror, so that none is synced into another. */
  all: Mirror[];
  signal: AbortSignal;
  dryRun?: boolean;
  onProgress?: (progress: Progress) => void;
}

export interface SyncResult extends Run {
  plan?: Done['plan'];
  /** The files that `deleted` counts. */
  deletedPaths: string[];
  /** The files that `kept` counts. */
  keptPaths?: string[];
}

const HEARTBEAT = 500;
const KEPT_ERRORS = 20;
const STATUSES: Record<string, number> = { MYSHELL_USAGE: 2, MYSHELL_MISSING_PROGRAM: 127 };

/** One sync of one mirror, under its lock and on record. */
export class Sync {
  /** The exit status that a failure of this sync calls for. */
  failureStatus = 1;
  readonly #started = new Date().toISOString();
  readonly #records: Records;
  readonly #context: Context;
  readonly #done: Done = {};

  constructor(
    private readonly mirror: Mirror,
    private readonly options: SyncOptions,
  ) {
    this.#records = new Records(options.dirs.state, mirror.name);
    const progress: Progress = { phase: 'listing', files: 0, totalFiles: 0, bytes: 0, totalBytes: 0 };
    this.#context = { dir: this.#records.dir, progress, problems: [], signal: options.signal };
  }

  /** Never throws: what went wrong is in the outcome. */
  async run(): Promise<SyncResult> {
    const { state } = this.options.dirs;
    try {
      assertOwn(state);
      const release = await acquireLock(join(state, 'locks', this.mirror.name));
      if (!release) return { ...this.#outcome(), result: 'busy', errors: ['It is being synced already.'] };
      await this.#runLocked().finally(release);
    } catch (error) {
      this.#fail(error);
    }
    return this.#outcome();
  }

  #outcome(): SyncResult {
    const { deleted = [], kept, plan } = this.#done;
    return { ...this.#soFar(), deletedPaths: deleted, keptPaths: kept?.paths, plan };
  }

  async #runLocked(): Promise<void> {
    const { all, dirs, dryRun = false, onProgress } = this.options;
    const { progress } = this.#context;
    const beat = (): void => {
      if (!dryRun) this.#records.beat(this.#started, progress);
      onProgress?.(progress);
    };
    this.#records.prepare();
    beat();
    const timer = setInterval(beat, HEARTBEAT);
    try {
      assertOwnTarget(this.mirror, all, dirs);
      const isFirst = !this.#records.hasSynced(this.mirror.target);
      await takeSteps({ mirror: this.mirror, context: this.#context, dryRun, isFirst, done: this.#done });
    } catch (error) {
      this.#fail(error);
    }
    clearInterval(timer);
    if (dryRun) return;
    const { content, deleted = [] } = this.#done;
    this.#records.finish(this.#soFar(), content && { ...content, target: this.mirror.target });
    this.#records.noteDeleted(this.#started, deleted);
  }

  #fail(error: unknown): void {
    this.#context.problems.unshift(this.options.signal.aborted ? 'Interrupted.' : messageOf(error));
    this.failureStatus = STATUSES[codeOf(error) ?? ''] ?? 1;
  }

  #soFar(): Run {
    const { problems, progress, signal } = this.#context;
    const { kept } = this.#done;
    const more = problems.length - KEPT_ERRORS;
    return {
      name: this.mirror.name,
      started: this.#started,
      ended: new Date().toISOString(),
      result: problems.length === 0 ? 'ok' : signal.aborted ? 'interrupted' : 'failed',
      transferred: progress.phase === 'listing' ? 0 : progress.files,
      bytes: progress.bytes,
      deleted: this.#done.deleted?.length ?? 0,
      kept: kept && { folder: kept.folder, files: kept.paths.length },
      errors: [...problems.slice(0, KEPT_ERRORS), ...(more > 0 ? [`And ${more} more.`] : [])],
    };
  }
}
