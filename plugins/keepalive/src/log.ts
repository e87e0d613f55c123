// The log is opened anew for each run and each line, so that it may be rotated.
import { appendFileSync, openSync } from 'node:fs';
import { fsPath } from '@myshell/lib/bytes';
import { paint } from '@myshell/lib/color';
import { messageOf } from '@myshell/lib/errors';
import { printable } from '@myshell/lib/text';
import { Failure } from '@myshell/sdk';

/** A descriptor for the command's output. A log that is lost after the first run must not end the command. */
export function openLog(file: string | undefined, required: boolean): number | undefined {
  try {
    return file === undefined ? undefined : openSync(fsPath(file), 'a');
  } catch (error) {
    if (required) throw new Failure(`Cannot write the log ${messageOf(error)}.`);
    return undefined;
  }
}

/** Notes an event in the log, if there is one. */
export function record(file: string | undefined, event: string): void {
  if (file === undefined) return;
  try {
    appendFileSync(fsPath(file), `${new Date().toISOString()} keepalive: ${printable(event)}\n`);
  } catch (error) {
    warn(`Cannot write the log: ${messageOf(error)}.`);
  }
}

/** Notes an event in the log and on stderr. */
export function announce(file: string | undefined, event: string): void {
  record(file, event);
  warn(event);
}

function warn(message: string): void {
  process.stderr.write(`${paint('yellow', 'keepalive:', process.stderr)} ${printable(message)}\n`);
}
