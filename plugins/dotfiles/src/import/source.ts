// The files of somebody's dotfiles repository, whether it is a folder, a checkout or bare.
import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { tildify } from '@myshell/lib/home';
import { decodeText } from '@myshell/lib/read';
import { UsageError } from '@myshell/sdk';
import { readBlobs } from '../git-blobs.js';
import { git } from '../git.js';
import { MAX_FILES } from '../limits.js';
import { lstat, stat } from '../local/look.js';
import { isWithin } from '../names.js';

const SUBMODULE = 'a git submodule';

export interface SourceFile {
  /** Relative to the repository. */
  path: string;
  mode: number;
  isLink: boolean;
  /** A link's content is its target. */
  read: () => Buffer;
}

export interface Source {
  /** With its links resolved. */
  dir: string;
  isBare: boolean;
  files: SourceFile[];
  /** The reason for each path that is listed, but is no file to read. */
  unread: Map<string, string>;
}

/** The text of a manager's own file, such as its ignore list. Empty where there is none. */
export function textOf(file: SourceFile | undefined): string {
  return file ? decodeText(file.read()) : '';
}

export async function readSource(dir: string, home: string, scratch: string): Promise<Source> {
  if (!stat(dir)?.isDirectory())
    throw new UsageError(`Expected a folder of dotfiles, but got ${tildify(dir)}.`);
  const gitDir = [dir, join(dir, 'repo.git')].find((each) =>
    ['HEAD', 'objects', 'refs'].every((part) => lstat(join(each, part))),
  );
  if (gitDir) return { dir, isBare: true, ...(await committedIn(gitDir, home, scratch)) };

  const holdsHome = isWithin(home, dir);
  const isCheckout = lstat(join(dir, '.git')) !== undefined;
  if (holdsHome && !isCheckout)
    throw new UsageError(
      `${tildify(dir)} holds HOME itself. Use "myshell dotfiles add" for files that are in place.`,
    );
  const unstaged = holdsHome ? [] : ['--others', '--exclude-standard'];
  const paths = isCheckout
    ? (await git(['-C', dir, 'ls-files', '-z', '--cached', ...unstaged])).split('\0').filter(Boolean)
    : filesBelow(dir);
  if (paths.length > MAX_FILES) throw new UsageError(`${tildify(dir)} holds over ${MAX_FILES} files.`);
  const submodules = paths.filter((path) => lstat(join(dir, path))?.isDirectory());
  return {
    dir,
    isBare: false,
    unread: new Map(submodules.map((path) => [path, SUBMODULE])),
    files: [...new Set(paths)].sort().flatMap((path) => onDisk(dir, path) ?? []),
  };
}

function filesBelow(top: string, folder = ''): string[] {
  return readdirSync(join(top, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.name === '.git' ? [] : entry.isDirectory() ? filesBelow(top, path) : [path];
  });
}

function onDisk(top: string, path: string): SourceFile | undefined {
  const file = join(top, path);
  const stats = lstat(file);
  if (stats?.isSymbolicLink())
    return { path, mode: 0o777, isLink: true, read: () => readlinkSync(file, 'buffer') };
  return stats?.isFile()
    ? { path, mode: stats.mode & 0o777, isLink: false, read: () => readFileSync(file) }
    : undefined;
}

async function committedIn(
  gitDir: string,
  home: string,
  scratch: string,
): Promise<Pick<Source, 'files' | 'unread'>> {
  const listing = await git(['--git-dir', gitDir, 'ls-tree', '-r', '-z', '--full-tree', 'HEAD']);
  const entries = [...listing.matchAll(/(\d+) (\w+) (\w+)\t([^\0]+)/g)].map(
    ([, mode, type, id = '', path = '']) => ({ mode, type, id, path }),
  );
  const blobs = entries.filter(({ type }) => type === 'blob');
  const readers = await readBlobs(
    gitDir,
    blobs.map(({ id }) => id),
    join(scratch, 'blobs'),
  );
  // With an index, HOME is its work tree, and may hold edits that were never committed.
  const isInUse = lstat(join(gitDir, 'index')) !== undefined;
  const unread = new Map<string, string>();
  const files = entries.flatMap(({ mode, type, id, path }) => {
    const read = readers.get(id);
    const committed = read && {
      path,
      mode: mode === '100755' ? 0o755 : 0o644,
      isLink: mode === '120000',
      read,
    };
    const file = (isInUse ? onDisk(home, path) : undefined) ?? committed;
    if (!file) unread.set(path, type === 'commit' ? SUBMODULE : 'the repository lacks its content');
    return file ?? [];
  });
  return { files, unread };
}
