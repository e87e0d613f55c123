// Questions put to the system's own programs.
import { findProgram, type Finished, run, SBIN, searchPath } from '@myshell/lib/programs';
import { MIB } from '@myshell/lib/read';

export const OUTPUT_LIMIT = 16 * MIB;

interface Limits {
  timeout?: number;
  cancelSignal?: AbortSignal;
}

export function locate(program: string): string | undefined {
  return findProgram(program, [...searchPath(), ...SBIN]);
}

/** Runs a program in English and UTF-8. Gives undefined where it is not installed. */
export async function ask(
  program: string,
  args: string[],
  limits: Limits = {},
): Promise<Finished | undefined> {
  const file = locate(program);
  const env = { LC_ALL: 'C.UTF-8', LANGUAGE: '' };
  return file ? run(file, args, { env, maxBuffer: OUTPUT_LIMIT, timeout: 20_000, ...limits }) : undefined;
}

/** What a program printed, if it is installed and did not fail. */
export async function outputOf(
  program: string,
  args: string[],
  limits?: Limits,
): Promise<string | undefined> {
  const result = await ask(program, args, limits);
  return result?.failed === false ? result.stdout : undefined;
}

/** The words of each line. */
export function rowsOf(text: string): string[][] {
  return text.split('\n').map((line) => line.trim().split(/\s+/));
}
