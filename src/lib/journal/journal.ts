// The one executor of changes to a user's files. A run is a numbered folder: `journal.json` lists its
// steps, and `files/` holds what they replaced. Both are on disk before the first step is made.
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { unlessMissing } from '../errors.js';
import { assertOwn } from '../home.js';
import { withLock } from '../lock.js';
import { readStored, writeStored } from '../stored.js';
import { type Change, reversed, type Step } from './changes.js';
import { perform } from './perform.js';
import { stage } from './stage.js';

const FORMAT = 1;

export interface Run {
  /** What the user would call it: `pull`, `setup`. */
  label: string;
  time: string;
  state: 'applying' | 'applied' | 'undoing' | 'undone';
  steps: Step[];
}

export interface Outcome extends Run {
  /** The folder with the replaced contents, each named by its SHA-256. */
  backups: string;
  /** Paths that someone else had changed in the meantime, and that were left alone. */
  skipped: string[];
}

export class Journal {
  constructor(private readonly dir: string) {}

  /** Makes all the changes. If one fails, those before it are taken back. */
  async apply(label: string, changes: Change[]): Promise<Outcome> {
    const run: Run = { label, time: new Date().toISOString(), state: 'applying', steps: [] };
    if (changes.length === 0) return { ...run, state: 'applied', backups: this.dir, skipped: [] };
    return this.exclusively(() => {
      const folder = join(this.dir, String((this.numbers()[0] ?? 0) + 1).padStart(6, '0'));
      mkdirSync(join(folder, 'files'), { recursive: true, mode: 0o700 });
      try {
        run.steps = stage(changes, join(folder, 'files'));
      } catch (error) {
        rmSync(folder, { recursive: true });
        throw error;
      }
      return begin(folder, run);
    });
  }

  /** Takes back the newest run that stands. Gives undefined where there is none. */
  async undo(): Promise<Outcome | undefined> {
    if (this.numbers().length === 0) return undefined;
    return this.exclusively(() => {
      const last = this.find((run) => run.state === 'applied');
      return last && begin(last.folder, { ...last.run, state: 'undoing' });
    });
  }

  /** The run that `undo` would take back. */
  last(): Run | undefined {
    return this.find((run) => run.state === 'applied' || run.state === 'applying')?.run;
  }

  /** Finishes a run that was killed. Call it before planning from the state of the files. */
  async recover(): Promise<void> {
    if (this.numbers().length > 0) await this.exclusively(() => undefined);
  }

  private async exclusively<T>(work: () => T): Promise<T> {
    assertOwn(this.dir);
    mkdirSync(this.dir, { recursive: true, mode: 0o700 });
    return withLock(join(this.dir, 'lock'), () => {
      const newest = this.find((run) => run.state !== 'undone');
      if (newest && newest.run.state !== 'applied') finish(newest.folder, newest.run, true);
      return work();
    });
  }

  private numbers(): number[] {
    const names = unlessMissing(() => readdirSync(this.dir)) ?? [];
    return names
      .filter((name) => /^\d+$/.test(name))
      .map(Number)
      .sort((a, b) => b - a);
  }

  private find(wanted: (run: Run) => boolean): { folder: string; run: Run } | undefined {
    for (const number of this.numbers()) {
      const folder = join(this.dir, String(number).padStart(6, '0'));
      const run = readStored(join(folder, 'journal.json'), FORMAT) as Run | undefined;
      if (run && wanted(run)) return { folder, run };
    }
    return undefined;
  }
}

function save(folder: string, run: Run): void {
  writeStored(join(folder, 'journal.json'), FORMAT, run, { mode: 0o600 });
}

function begin(folder: string, run: Run): Outcome {
  save(folder, run);
  return finish(folder, run, false);
}

function finish(folder: string, run: Run, resuming: boolean): Outcome {
  const backups = join(folder, 'files');
  const forwards = run.state === 'applying';
  const made: Step[] = [];
  const skipped: string[] = [];
  try {
    for (const step of forwards ? run.steps : run.steps.map(reversed).reverse()) {
      if (perform(step, backups, resuming)) made.push(step);
      else skipped.push(step.path);
    }
  } catch (error) {
    for (const step of made.reverse()) perform(reversed(step), backups, true);
    save(folder, { ...run, state: forwards ? 'undone' : 'applied' });
    throw error;
  }
  const ended: Run = { ...run, state: forwards ? 'applied' : 'undone' };
  save(folder, ended);
  return { ...ended, backups, skipped };
}
