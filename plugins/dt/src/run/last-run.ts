// What --failed needs of the last run.
import { join } from 'node:path';
import { messageOf } from '@myshell/lib/errors';
import { isForeign } from '@myshell/lib/home';
import { readStored, writeStored } from '@myshell/lib/stored';
import { warn } from '@myshell/lib/warn';
import { UsageError } from '@myshell/sdk';
import type { Manner } from './session.js';

const FORMAT = 1;

export interface LastRun {
  /** The command and its arguments. */
  words: string[];
  cwd: string;
  /** The host file, if there was one. */
  db?: string | undefined;
  manner: Manner;
  /** The addresses of the hosts that failed, or that the run did not get to. */
  failed: string[];
}

export function readLastRun(stateDir: string): LastRun {
  const run = readStored(join(stateDir, 'last-run.json'), FORMAT) as LastRun | undefined;
  if (!run) throw new UsageError('There is no earlier run for --failed to take up.');
  return run;
}

/** The run itself is over, so a record that cannot be kept is only worth a warning. */
export function saveLastRun(stateDir: string, run: LastRun): void {
  const file = join(stateDir, 'last-run.json');
  try {
    if (isForeign(stateDir)) return;
    // It refuses a record from a newer release, which then stays.
    readStored(file, FORMAT);
    writeStored(file, FORMAT, run, { mode: 0o600, durable: false });
  } catch (error) {
    warn(`This run is not recorded for --failed: ${messageOf(error)}`);
  }
}
