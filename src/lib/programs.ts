import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { delimiter, isAbsolute, join, resolve } from 'node:path';
import type { Options, Result } from 'execa';
import { MissingProgram } from '../sdk/errors.js';

/** Folders of admin programs, which many systems keep off a user's PATH. */
export const SBIN = ['/usr/local/sbin', '/usr/sbin', '/sbin'];

export function searchPath(): string[] {
  return (process.env.PATH ?? '').split(delimiter).filter((dir) => isAbsolute(dir));
}

export function isExecutable(file: string): boolean {
  try {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function findProgram(name: string, dirs: string[] = searchPath()): string | undefined {
  return (name.includes('/') ? [resolve(name)] : dirs.map((dir) => join(dir, name))).find(isExecutable);
}

/** The path of a program on PATH or in an sbin folder; else the command ends, naming the package. */
export function requireProgram(name: string, packageName: string = name): string {
  const file = findProgram(name, [...searchPath(), ...SBIN]);
  if (!file) throw new MissingProgram(name, packageName);
  return file;
}

/** The error for a program that the user named, and that the system did not find. */
export function notFound(program: string): MissingProgram {
  const isPath = program.includes('/');
  let reason = isPath
    ? 'there is no such file'
    : 'it is not on PATH. An alias or a shell function will not do';
  if (isPath ? existsSync(program) : findProgram(program)) reason = 'its interpreter is missing';
  return Object.assign(new MissingProgram(program), { message: `Cannot run ${program}: ${reason}.` });
}

export type Finished = Result<{ reject: false }>;

/**
 * Runs a program to its end and gives its output as text. It does not throw: look at `failed`.
 * For streams, bytes or signals, import execa where it is used; loading it takes 15 ms or more.
 */
export async function run(file: string, args: string[], options: Options = {}): Promise<Finished> {
  const { execa } = await import('execa');
  const stdin = options.input === undefined && options.stdio === undefined ? 'ignore' : undefined;
  return (await execa(file, args, { stdin, ...options, reject: false })) as Finished;
}

/** Why a program failed, in one line: its last words, or how it ended. */
export function reasonOf(result: Finished): string {
  if (result.timedOut) return 'timed out';
  const lastLine = (result.stderr as string | undefined)?.trim().split('\n').at(-1);
  return (
    lastLine || result.originalMessage || `ended with ${result.signal ?? `status ${result.exitCode ?? 1}`}`
  );
}
