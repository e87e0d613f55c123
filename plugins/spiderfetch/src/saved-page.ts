import { createReadStream } from 'node:fs';
import { MIB } from '@myshell/lib/read';
import { Failure } from '@myshell/sdk';
import type { Page } from './find/scan.js';

/** Reads a page from a file or a pipe; `-` is standard input. */
export async function readSavedPage(file: string, base: string | undefined, limit: number): Promise<Page> {
  const pieces: Buffer[] = [];
  let size = 0;
  try {
    for await (const piece of (file === '-'
      ? process.stdin
      : createReadStream(file)) as AsyncIterable<Buffer>) {
      if ((size += piece.length) > limit)
        throw new Failure(`${file} is larger than the limit of ${limit / MIB} MiB.`);
      pieces.push(piece);
    }
  } catch (error) {
    throw Object.assign(error as Error, { path: file });
  }
  return { body: Buffer.concat(pieces), type: '', name: file, base };
}
