import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import { fsPath } from './bytes.js';

const chunk = Buffer.allocUnsafeSlow(256 * 1024);

/** Hands a file to `use` a piece at a time. A piece is valid only during its call. */
export function eachChunk(file: string, use: (piece: Buffer) => void): void {
  const descriptor = openSync(fsPath(file), 'r');
  try {
    for (let size; (size = readSync(descriptor, chunk)) > 0;) use(chunk.subarray(0, size));
  } finally {
    closeSync(descriptor);
  }
}

/** SHA-256, in hex. */
export function digest(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

export function digestFile(file: string): string {
  const hash = createHash('sha256');
  eachChunk(file, (piece) => hash.update(piece));
  return hash.digest('hex');
}
