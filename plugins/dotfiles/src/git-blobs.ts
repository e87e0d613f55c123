import { closeSync, openSync, readSync } from 'node:fs';
import { git } from './git.js';

const LONGEST_HEADER = 128;

/** Copies blobs of a repository into the file `store`, and gives the function that reads one from there. */
export async function readBlobs(
  gitDir: string,
  ids: Iterable<string>,
  store: string,
): Promise<(id: string) => Buffer> {
  const wanted = [...new Set(ids)];
  const input = wanted.map((id) => `${id}\n`).join('');
  await git(['--git-dir', gitDir, 'cat-file', '--batch'], {
    input,
    stdout: { file: store },
    buffer: { stdout: false },
  });
  const places = new Map<string, [offset: number, size: number]>();
  let offset = 0;
  for (const id of wanted) {
    const header = /^.* (\d+)\n/.exec(readAt(store, offset, LONGEST_HEADER).toString('latin1'));
    const [start, size] = [offset + (header?.[0].length ?? 0), Number(header?.[1])];
    places.set(id, [start, size]);
    offset = start + size + 1;
  }
  return (id) => readAt(store, ...(places.get(id) ?? [0, 0]));
}

function readAt(file: string, offset: number, size: number): Buffer {
  const content = Buffer.alloc(size);
  const descriptor = openSync(file, 'r');
  readSync(descriptor, content, 0, size, offset);
  closeSync(descriptor);
  return content;
}
