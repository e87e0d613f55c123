import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { Header, type HeaderData } from 'tar/header';
import { Pax } from 'tar/pax';
import type { Parcel, Shipment } from '../remotes/remote.js';
import { linkTarget } from '../version.js';

const BLOCK = 512;

/** Writes a plain tar.gz that names no owner, and gives its path. */
export async function pack(shipment: Shipment, scratch: string): Promise<string> {
  const file = join(scratch, 'outgoing');
  await pipeline(batched(blocks(shipment)), createGzip(), createWriteStream(file, { mode: 0o600 }));
  return file;
}

function* blocks({ parcels, privateFolders }: Shipment): Generator<Buffer> {
  // Only these folders get an entry: tar would give any other's mode to the receiver's own folder.
  for (const name of privateFolders) yield* header({ path: `${name}/`, type: 'Directory', mode: 0o700 });
  for (const [name, parcel] of parcels) yield* entry(name, parcel);
  yield Buffer.alloc(2 * BLOCK);
}

function* entry(path: string, { version, mode, read }: Parcel): Generator<Buffer> {
  const linkpath = linkTarget(version);
  if (linkpath !== undefined) {
    yield* header({ path, type: 'SymbolicLink', linkpath, mode });
    return;
  }
  const content = read();
  yield* header({ path, type: 'File', size: content.length, mode: mode & 0o755 });
  yield content;
  yield Buffer.alloc(-content.length & (BLOCK - 1));
}

function* header(data: HeaderData): Generator<Buffer> {
  const block = Buffer.alloc(BLOCK);
  const mtime = new Date();
  if (new Header({ size: 0, uid: 0, gid: 0, mtime, ...data }).encode(block))
    yield new Pax({ path: data.path, linkpath: data.linkpath, mtime }).encode();
  yield block;
}

// Each write to gzip is a trip to another thread.
function* batched(pieces: Iterable<Buffer>): Generator<Buffer> {
  let batch: Buffer[] = [];
  let size = 0;
  for (const piece of pieces) {
    batch.push(piece);
    if ((size += piece.length) < 256 * 1024) continue;
    yield Buffer.concat(batch);
    [batch, size] = [[], 0];
  }
  yield Buffer.concat(batch);
}
