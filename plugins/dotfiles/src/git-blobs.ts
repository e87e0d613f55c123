import { closeSync, openSync, readSync } from 'node:fs';
import { git } from './git.js';

const LONGEST_HEADER = 128;

/** Copies blobs of a repository into the file `store`, and gives a reader for each. One that git lacks has none. */
export async function readBlobs(
  gitDir: string,
  ids: Iterable<string>,
  store: string,
): Promise<Map<string, () => Buffer>> {
  const wanted = [...new Set(ids)];
  const input = wanted.map((id) => `${id}\n`).join('');
  await git(['--git-dir', gitDir, 'cat-file', '--batch'], {
    input,
    stdout: { file: store },
    buffer: { stdout: false },
  });
  const readers = new Map<string, () => Buffer>();
  let offset = 0;
  for (const id of wanted) {
    const [header = ''] = readAt(store, offset, LONGEST_HEADER).toString('latin1').split('\n');
    const [start, size] = [offset + header.length + 1, Number(/ (\d+)$/.exec(header)?.[1])];
    if (Number.isNaN(size)) offset = start;
    else {
      readers.set(id, () => readAt(store, start, size));
      offset = start + size + 1;
    }
  }
  return readers;
}

function readAt(file: string, offset: number, size: number): Buffer {
  const content = Buffer.alloc(size);
  const descriptor = openSync(file, 'r');
  readSync(descriptor, content, 0, size, offset);
  closeSync(descriptor);
  return content;
}
