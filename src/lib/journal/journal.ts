// The one executor of changes to a user's files. A run is a numbered folder: `journal.json` lists its
// steps, and `files/` holds what they replaced. Both are on disk before the first step is made.
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, unlessMissing } from '../errors.js';
import { assertOwn } from '../home.js';
import { withLock } from '../lock.js';
import { readStored, writeStored } from '../stored.js';
import { type Change, reversed, type Step } from './changes.js';
import { notBehindNewLinks, perform } from './perform.js';
import { stage } from './stage.js';
import { sweep } from './sweep.js';

const FORMAT = 1;
const STAGING = 'staging';

export interface Run {
  /** What the user would call it: `pull`, `setup`. */
  label: string;
  time: string;
  state: 'applying' | 'applied' | 'undoing' | 'undone';
  steps: Step[];
}

export interface JournalResult extends Run {
  /** The folder with the replaced contents, each named by its SHA-256. */
  backups: string;
  /** Paths that someone else had changed in the meantime, and that were left alone. */
  skipped: string[];
}

export class Journal {
  constructor(private readonly dir: string) {}

  /** Makes all the changes. If one fails, those before it are taken back. A dry run only gives the steps. */
  async apply(
    label: string,
    changes: Change[],
    { dryRun = false }: { dryRun?: boolean } = {},
  ): Promise<JournalResult> {
    const run: Run = { label, time: new Date().toISOString(), state: 'applying', steps: [] };
    if (changes.length === 0 || dryRun)
      return { ...run, steps: stage(changes), state: 'applied', backups: this.dir, skipped: [] };
    return this.exclusively(() => {
      const staging = join(this.dir, STAGING);
      mkdirSync(join(staging, 'files'), { recursive: true, mode: 0o700 });
      try {
        run.steps = stage(changes, join(staging, 'files'));
        save(staging, run);
      } catch (error) {
        rmSync(staging, { recursive: true });
        throw error;
      }
      const folder = this.folderOf((this.numbers()[0] ?? 0) + 1);
      renameSync(staging, folder);
      return finish(folder, run, false);
    });
  }

  /** Takes back the newest run that stands, or finishes an undo that was killed. Undefined where there is none. */
  async undo(): Promise<JournalResult | undefined> {
    if (this.numbers().length === 0) return undefined;
    return this.exclusively((resumed) => {
      if (resumed?.state === 'undone') return resumed;
      const last = this.find((run) => run.state === 'applied');
      return last && begin(last.folder, { ...last.run, state: 'undoing' });
    });
  }

  /** The run that `undo` would take back. */
  last(): Run | undefined {
    return this.find((run) => run.state !== 'undone')?.run;
  }

  /** The runs that one `undo` after another would take back. */
  *standing(): Generator<Run> {
    for (const { run } of this.runs()) if (run.state !== 'undone') yield run;
  }

  /** Finishes a run that was killed. Call it before planning from the state of the files. */
  async recover(): Promise<void> {
    if (this.numbers().length > 0 || existsSync(join(this.dir, STAGING)))
      await this.exclusively(() => undefined);
  }

  private async exclusively<T>(work: (resumed?: JournalResult) => T): Promise<T> {
    assertOwn(this.dir);
    mkdirSync(this.dir, { recursive: true, mode: 0o700 });
    return withLock(join(this.dir, 'lock'), () => {
      // A run that was killed while it was staged has changed nothing. A numbered folder is never removed
      // here, even without its list: the user may have moved a damaged list away, and needs the backups.
      rmSync(join(this.dir, STAGING), { recursive: true, force: true });

      const newest = this.find((run) => run.state !== 'undone');
      if (!newest || newest.run.state === 'applied') return work();
      sweep(newest.run.steps);
      return work(finish(newest.folder, newest.run, true));
    });
  }

  private numbers(): number[] {
    const names = unlessMissing(() => readdirSync(this.dir)) ?? [];
    return names
      .filter((name) => /^\d+$/.test(name))
      .map(Number)
      .sort((a, b) => b - a);
  }

  private folderOf(number: number): string {
    return join(this.dir, String(number).padStart(6, '0'));
  }

  private *runs(): Generator<{ folder: string; run: Run }> {
    for (const folder of this.numbers().map((number) => this.folderOf(number))) {
      const run = readStored(join(folder, 'journal.json'), FORMAT) as Run | undefined;
      if (run) yield { folder, run };
    }
  }

  private find(wanted: (run: Run) => boolean): { folder: string; run: Run } | undefined {
    for (const found of this.runs()) if (wanted(found.run)) return found;
    return undefined;
  }
}

function save(folder: string, run: Run): void {
  writeStored(join(folder, 'journal.json'), FORMAT, run, { mode: 0o600 });
}

function begin(folder: string, run: Run): JournalResult {
  save(folder, run);
  return finish(folder, run, false);
}

function finish(folder: string, run: Run, resuming: boolean): JournalResult {
  const backups = join(folder, 'files');
  const forwards = run.state === 'applying';
  const made: Step[] = [];
  const skipped: string[] = [];
  try {
    const steps = forwards ? run.steps : run.steps.map(reversed).reverse();
    for (const step of resuming ? notBehindNewLinks(steps) : steps) {
      if (perform(step, backups, resuming)) made.push(step);
      else skipped.push(step.path);
    }
  } catch (error) {
    for (const step of made.reverse()) perform(reversed(step), backups, true);
    save(folder, { ...run, state: forwards ? 'undone' : 'applied' });
    throw error;
  }
  const ended: Run = { ...run, state: forwards ? 'applied' : 'undone' };
  try {
    save(folder, ended);
  } catch (error) {
    // The changes are made, and the caller must be able to say so. The next run finishes the record.
    if (resuming || !['ENOSPC', 'EDQUOT'].includes(codeOf(error) ?? '')) throw error;
  }
  return { ...ended, backups, skipped };
}
