// How a command ends when it does not end well.
import { paint } from '../lib/color.js';
import { codeOf, messageOf } from '../lib/errors.js';
import { signalStatus } from '../lib/interrupt.js';
import type { Interrupted } from '../lib/signals.js';
import { printable } from '../lib/text.js';

const STATUS: Record<string, number> = { MYSHELL_FAILED: 1, MYSHELL_USAGE: 2, MYSHELL_MISSING_PROGRAM: 127 };

/** Prints an error in a line or two, and gives the exit status that goes with it. */
export function report(error: unknown, label: string): number {
  const { oclif, stack } = (error ?? {}) as { oclif?: { exit?: number }; stack?: string };
  const code = codeOf(error) ?? '';
  if (code === 'EEXIT') return oclif?.exit ?? 1;
  if (code === 'MYSHELL_INTERRUPTED') return (error as Interrupted).status;
  if (code === 'EPIPE') return signalStatus('SIGPIPE');

  const lines = messageOf(error).split('\n').map(printable);
  process.stderr.write(`${paint('red', `${label}:`, process.stderr)} ${lines.join('\n')}\n`);
  if (process.env.DEBUG && stack) process.stderr.write(`${stack}\n`);
  return STATUS[code] ?? oclif?.exit ?? 1;
}

export function endQuietlyOnClosedPipe(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.prependListener('error', (error) => {
      if (codeOf(error) === 'EPIPE') process.exit();
    });
  }
}
