import { readFileSync, statSync } from 'node:fs';
import { Failure } from '../sdk/errors.js';
import { fsPath } from './bytes.js';
import { unlessMissing } from './errors.js';

export const MIB = 1024 * 1024;

/** A file's bytes, or undefined where it does not exist. Refuses one that is over the limit or no plain file. */
export function readBytes(file: string, limit: number): Buffer | undefined {
  const stats = unlessMissing(() => statSync(fsPath(file)));
  if (!stats) return undefined;
  if (!stats.isFile()) throw new Failure(`${file} is not a regular file.`);
  if (stats.size > limit) throw new Failure(`${file} is larger than the limit of ${limit / MIB} MiB.`);
  return readFileSync(fsPath(file));
}

/** Text as an editor may have saved it: UTF-8 or, after a byte order mark, UTF-16; any line ends. */
export function decodeText(bytes: Buffer): string {
  const mark = bytes.length >= 2 ? bytes.readUInt16BE() : 0;
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
}

/** The text of a file that people type, with `\n` line ends, or undefined where it does not exist. */
export function readText(file: string, limit: number): string | undefined {
  const bytes = readBytes(file, limit);
  return bytes && decodeText(bytes);
}
