// JSON that outlives a release: the lock file, journals and sync state.
import { Failure } from '../sdk/errors.js';
import { writeAtomic, type WriteOptions } from './atomic.js';
import { MIB, readText } from './read.js';

const LIMIT = 256 * MIB;

/** Reads a stored file, or gives undefined where there is none. One from a newer release is refused. */
export function readStored(file: string, format: number): object | undefined {
  const text = readText(file, LIMIT);
  if (text === undefined) return undefined;
  const stored = parse(text);
  if (typeof stored?.format !== 'number')
    throw new Failure(`${file} is damaged. Restore it, or move it away.`);
  if (stored.format > format) {
    throw new Failure(
      `${file} is from a newer myshell (format ${stored.format}). Upgrade myshell to use it.`,
    );
  }
  return stored;
}

export function writeStored(file: string, format: number, data: object, options?: WriteOptions): void {
  writeAtomic(file, `${JSON.stringify({ format, ...data }, undefined, 2)}\n`, options);
}

function parse(text: string): { format?: unknown } | undefined {
  try {
    return JSON.parse(text) as { format?: unknown };
  } catch {
    return undefined;
  }
}
