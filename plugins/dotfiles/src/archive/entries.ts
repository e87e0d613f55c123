// Reads a tar archive as a stream. Nothing is unpacked by the names that it gives.
import { closeSync, createReadStream, openSync, readSync } from 'node:fs';
import { createGunzip } from 'node:zlib';
import { messageOf } from '@myshell/lib/errors';
import { MIB } from '@myshell/lib/read';
import { Parser } from 'tar/parse';
import type { ReadEntry } from 'tar/read-entry';
import { MAX_FILE_SIZE, MAX_FILES, MAX_TOTAL_SIZE } from '../limits.js';
import { BadArchive } from './bad-archive.js';

/** Gives a function that takes the entry's content, or undefined to pass it over. */
export type Visitor = (entry: ReadEntry, index: number) => ((content: Buffer) => void) | undefined;

export async function eachEntry(archive: string, visit: Visitor): Promise<void> {
  const parser = new Parser({ strict: true });
  const progress = { entries: 0, bytes: 0, ended: false };
  // The parser does all its work inside `write`, so what its listeners throw comes out there.
  parser.on('error', (error) => {
    throw new BadArchive(`it is damaged, or no tar archive (${messageOf(error)})`);
  });
  parser.on('ignoredEntry', (entry: ReadEntry) => {
    throw new BadArchive(`${entry.path} is stored as ${entry.type}, which cannot be read`);
  });
  parser.on('eof', () => (progress.ended = true));
  parser.on('entry', (entry: ReadEntry) => {
    // Folders are entries too.
    if (progress.entries > 2 * MAX_FILES) throw new BadArchive(`it holds over ${MAX_FILES} files`);
    if (entry.size > MAX_FILE_SIZE) throw new BadArchive(`${entry.path} is over ${MAX_FILE_SIZE / MIB} MiB`);
    collect(entry, visit(entry, progress.entries++));
  });

  for await (const piece of unpacked(archive)) {
    progress.bytes += piece.length;
    if (progress.bytes > MAX_TOTAL_SIZE) throw new BadArchive(`it holds over ${MAX_TOTAL_SIZE / MIB} MiB`);
    if (!progress.ended) parser.write(piece);
  }
  if (!progress.ended) throw new BadArchive('it is cut short, or no tar archive');
}

function collect(entry: ReadEntry, take: ((content: Buffer) => void) | undefined): void {
  if (take) {
    const pieces: Buffer[] = [];
    entry.on('end', () => take(Buffer.concat(pieces)));
    entry.on('data', (piece) => pieces.push(piece));
  }
  entry.resume();
}

// Some web servers take the gzip off on the way, and git gives none.
async function* unpacked(archive: string): AsyncGenerator<Buffer> {
  const file = createReadStream(archive);
  try {
    yield* (
      isGzip(archive) ? file.pipe(createGunzip({ chunkSize: 64 * 1024 })) : file
    ) as AsyncIterable<Buffer>;
  } catch (error) {
    throw new BadArchive(`it is cut short or damaged (${(error as Error).message})`);
  } finally {
    file.destroy();
  }
}

function isGzip(archive: string): boolean {
  const magic = Buffer.alloc(2);
  const descriptor = openSync(archive, 'r');
  readSync(descriptor, magic);
  closeSync(descriptor);
  return magic.readUInt16BE() === 0x1f8b;
}
