// Running other programs, and being interrupted.
import { findProgram as find, reasonOf, requireProgram, run } from '../lib/programs.js';

export { interruptible } from '../lib/interrupt.js';

export interface ProgramOptions {
  cwd?: string;
  /** Added to the environment. */
  env?: Record<string, string>;
  input?: string;
  /** In milliseconds. */
  timeout?: number;
  signal?: AbortSignal;
}

export interface ProgramResult {
  /** Undefined where a signal or the time limit ended it. */
  exitCode: number | undefined;
  /** Why it failed, in one line. Undefined where it did not. */
  failure: string | undefined;
  /** Each without its last newline. */
  stdout: string;
  stderr: string;
}

/** The path of a program on PATH. */
export function findProgram(name: string): string | undefined {
  return find(name);
}

/** Runs a program to its end, with no shell. It throws only `MissingProgram`: look at `failure`. */
export async function runProgram(
  name: string,
  args: string[] = [],
  { signal, ...options }: ProgramOptions = {},
): Promise<ProgramResult> {
  const result = await run(requireProgram(name), args, { ...options, cancelSignal: signal });
  const { exitCode, failed, stdout, stderr } = result;
  return { exitCode, failure: failed ? reasonOf(result) : undefined, stdout, stderr };
}
