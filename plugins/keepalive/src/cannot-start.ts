// Tells a command that cannot start from one that starts and fails.
import { closeSync, openSync, readSync } from 'node:fs';
import { codeOf, messageOf } from '@myshell/lib/errors';
import { findProgram, notFound } from '@myshell/lib/programs';
import { Failure } from '@myshell/sdk';
import { type Ending, GOOD_RUN } from './policy.js';

const SH_SYNTAX_ERROR = 2;

/** The error for a program that the system would not run. */
export function cannotStart(program: string, cause: unknown): Error {
  if (codeOf(cause) === 'ENOENT') return notFound(program);
  return new Failure(`Cannot run ${messageOf(Object.assign(cause as Error, { path: program }))}.`);
}

/** Why a first run was none, where the system itself reported no error. */
export function falseStart(program: string, { status, duration }: Ending): string | undefined {
  if (duration >= GOOD_RUN) return undefined;
  // A wrapper such as `env` or `sh -c` ends so.
  if (status === 126 || status === 127) return 'That status means that it cannot start';
  // Node hands a file that the kernel refuses to sh, as a script.
  if (status === SH_SYNTAX_ERROR && isForeignBinary(program)) return 'It is no program for this machine';
  return undefined;
}

function isForeignBinary(program: string): boolean {
  const [head, native] = [headOf(findProgram(program) ?? program), headOf(process.execPath)];
  const isSame = (start: number, end: number): boolean => head.slice(start, end) === native.slice(start, end);
  // An ELF file starts with its magic number, and names its processor in bytes 18 and 19.
  return native.startsWith('\x7fELF') && head.includes('\0') && !(isSame(0, 4) && isSame(18, 20));
}

function headOf(path: string): string {
  try {
    const [file, head] = [openSync(path, 'r'), Buffer.alloc(20)];
    const size = readSync(file, head);
    closeSync(file);
    return head.toString('latin1', 0, size);
  } catch {
    return '';
  }
}
