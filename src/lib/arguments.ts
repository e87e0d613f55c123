// Node turns each byte of an argument, or of the working directory, that is not UTF-8 into U+FFFD.
import { readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { decodeName, fsPath } from './bytes.js';
import { unlessMissing } from './errors.js';

/** The last words of the command line with their true bytes, as `decodeName` gives them. Linux only. */
export function trueArguments(argv: string[]): string[] {
  if (!argv.some((word) => word.includes('\ufffd'))) return argv;
  const line = unlessMissing(() => readFileSync('/proc/self/cmdline', 'latin1')) ?? '';
  const words = line.split('\0').slice(0, -1);
  return argv.map((word, index) => {
    const bytes = Buffer.from(words.at(index - argv.length) ?? '', 'latin1');
    return bytes.toString() === word ? decodeName(bytes) : word;
  });
}

/** The absolute path, through every link, of something that exists. */
export function realPath(path: string): string {
  return decodeName(realpathSync.native(fsPath(path), 'buffer'));
}

/** The absolute path of a name in a folder that exists. The name itself is not followed if it is a link. */
export function entryPath(path: string): string {
  return join(realPath(dirname(path)), basename(path));
}
