// Reads the versions that a repository has held on its main line.
import { closeSync, openSync, readSync } from 'node:fs';
import { git } from '../git.js';
import type { Commit } from './remote.js';

const CHANGE = /^\n*:\d+ (100\d+|120000) \w+ (\w+) [AMT]$/;
const LONGEST_HEADER = 128;

/** Oldest first. The content goes into the file `store`, and is read from there when it is needed. */
export async function commitsOf(
  clone: string,
  tip: string,
  store: string,
  isWanted: (stored: string) => boolean,
): Promise<Commit[]> {
  const options = [
    '--reverse',
    '--first-parent',
    '-m',
    '--root',
    '--raw',
    '--no-renames',
    '--no-abbrev',
    '-z',
  ];
  const format = '--format=%x01%H%x00%ct%x00%cn%x00%B';
  const log = await git([
    '--git-dir',
    clone,
    '-c',
    'log.showSignature=false',
    'log',
    ...options,
    format,
    tip,
  ]);
  const places = new Map<string, [offset: number, size: number]>();
  const blobs = new Set<string>();

  const commits = log
    .split('\x01')
    .slice(1)
    .map((text): Commit => {
      const [id = '', seconds, committer = '', body = '', ...fields] = text.split('\0');
      const files = fields.flatMap((field, index) => {
        const [, mode, blob] = (index % 2 === 0 && CHANGE.exec(field)) || [];
        const stored = fields[index + 1] ?? '';
        if (!blob || !isWanted(stored)) return [];
        blobs.add(blob);
        const read = (): Buffer => readAt(store, ...(places.get(blob) ?? [0, 0]));
        return [{ stored, mode: mode === '100755' ? 0o755 : 0o644, isLink: mode === '120000', read }];
      });
      const host = /^Push from (.+)$/m.exec(body)?.[1];
      const message =
        body
          .replace(/^Push from .+$/m, '')
          .trim()
          .split('\n')[0] || undefined;
      return {
        id: id.slice(0, 8),
        time: new Date(Number(seconds) * 1000).toISOString(),
        host: host ?? committer,
        message,
        files,
      };
    });

  const input = [...blobs].map((blob) => `${blob}\n`).join('');
  await git(['--git-dir', clone, 'cat-file', '--batch'], {
    input,
    stdout: { file: store },
    buffer: { stdout: false },
  });
  let offset = 0;
  for (const blob of blobs) {
    const header = /^.* (\d+)\n/.exec(readAt(store, offset, LONGEST_HEADER).toString('latin1'));
    const [start, size] = [offset + (header?.[0].length ?? 0), Number(header?.[1])];
    places.set(blob, [start, size]);
    offset = start + size + 1;
  }
  return commits;
}

function readAt(file: string, offset: number, size: number): Buffer {
  const content = Buffer.alloc(size);
  const descriptor = openSync(file, 'r');
  readSync(descriptor, content, 0, size, offset);
  closeSync(descriptor);
  return content;
}
