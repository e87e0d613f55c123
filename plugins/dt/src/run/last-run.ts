// What --failed needs of the last run, and of a --batch run that stopped.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '@myshell/lib/errors';
import { isForeign } from '@myshell/lib/home';
import { readStored, writeStored } from '@myshell/lib/stored';
import { warn } from '@myshell/lib/warn';
import { UsageError } from '@myshell/sdk';
import type { Manner } from './session.js';

/** Only a run with -I is stored in format 2: an older release would repeat it without its input. */
const FORMAT = 2;
const LAST_RUN = 'last-run.json';
const STOPPED_BATCH = 'stopped-batch.json';

export interface LastRun {
  /** The command and its arguments. */
  words: string[];
  cwd: string;
  /** The host file, if there was one. */
  db?: string | undefined;
  manner: Manner;
  /** Whether stdin was sent. It is not kept. */
  stdin?: boolean | undefined;
  /** The addresses of the hosts that failed, or that the run did not get to. */
  failed: string[];
}

export function readLastRun(stateDir: string): LastRun {
  const run = readStored(join(stateDir, LAST_RUN), FORMAT) as LastRun | undefined;
  if (!run) throw new UsageError('There is no earlier run for --failed to take up.');
  return run;
}

/** The last --batch run, if it has hosts left. Runs without --batch do not make it forgotten. */
export function readStoppedBatch(stateDir: string): LastRun | undefined {
  return readStored(join(stateDir, STOPPED_BATCH), FORMAT) as LastRun | undefined;
}

/** The run itself is over, so a record that cannot be kept is only worth a warning. */
export function saveLastRun(stateDir: string, run: LastRun): void {
  const save = (name: string): void => {
    // It refuses a record from a newer release, which then stays.
    readStored(join(stateDir, name), FORMAT);
    writeStored(join(stateDir, name), run.stdin ? FORMAT : 1, run, { mode: 0o600, durable: false });
  };
  try {
    if (isForeign(stateDir)) return;
    save(LAST_RUN);
    if (run.manner.batch === undefined) return;
    if (run.failed.length > 0) save(STOPPED_BATCH);
    else if (readStoppedBatch(stateDir)) rmSync(join(stateDir, STOPPED_BATCH));
  } catch (error) {
    warn(`This run is not recorded for --failed: ${messageOf(error)}`);
  }
}
