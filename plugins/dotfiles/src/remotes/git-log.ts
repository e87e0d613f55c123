// Reads the versions that a repository has held on its main line.
import { readBlobs } from '../git-blobs.js';
import { git } from '../git.js';
import type { Commit } from './remote.js';

const CHANGE = /^\n*:\d+ (100\d+|120000) \w+ (\w+) [AMT]$/;
const OUR_LAST_LINE = /(?:^|\n)Push from (.+)\n*$/;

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
  const commits = log
    .split('\x01')
    .slice(1)
    .map((text) => {
      const [id = '', seconds, committer = '', body = '', ...fields] = text.split('\0');
      const changes = fields.flatMap((field, index) => {
        const [, mode, blob] = (index % 2 === 0 && CHANGE.exec(field)) || [];
        const stored = fields[index + 1] ?? '';
        return blob && isWanted(stored) ? [{ stored, mode, blob }] : [];
      });
      const host = OUR_LAST_LINE.exec(body)?.[1] ?? committer;
      const message = body.replace(OUR_LAST_LINE, '').trim().split('\n')[0] || undefined;
      return {
        id: id.slice(0, 8),
        time: new Date(Number(seconds) * 1000).toISOString(),
        host,
        message,
        changes,
      };
    });

  const readers = await readBlobs(
    clone,
    commits.flatMap(({ changes }) => changes.map(({ blob }) => blob)),
    store,
  );
  return commits.map(({ changes, ...commit }) => ({
    ...commit,
    files: changes.flatMap(({ stored, mode, blob }) => {
      const read = readers.get(blob);
      if (!read) return [];
      return {
        stored,
        mode: mode === '100755' ? 0o755 : 0o644,
        isLink: mode === '120000',
        read,
      };
    }),
  }));
}
