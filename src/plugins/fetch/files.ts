// A package's files: out of a tarball or a folder, and their digest.
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { digest, digestFile } from '../../lib/digest.js';
import { MIB, readText } from '../../lib/read.js';
import { Failure } from '../../sdk/errors.js';
import { npm } from './npm.js';
import type { Workspace } from './workspace.js';

const MAX_BYTES = 1024 * MIB;
const MAX_FILES = 100_000;

/** Unpacks a tarball whose files lie under one folder. As with npm, links in it are left out. */
export async function unpack(tarball: string, folder: string): Promise<void> {
  const tar = await import('tar');
  statSync(tarball);
  let [bytes, files] = [0, 0];
  mkdirSync(folder);
  tar.extract({
    file: tarball,
    cwd: folder,
    sync: true,
    // Each piece is inflated whole, and may grow a thousandfold.
    maxReadSize: 32 * 1024,
    strict: true,
    strip: 1,
    preserveOwner: false,
    filter: (_, entry) => {
      bytes += entry.size;
      if (bytes > MAX_BYTES || ++files > MAX_FILES) throw new Failure('it holds over 1 GiB or 100,000 files');
      if (!('type' in entry) || !entry.type.endsWith('File')) return false;
      entry.mode = (entry.mode ?? 0) & 0o111 ? 0o755 : 0o644;
      return true;
    },
  });
}

/** Copies the files that `npm pack` would take from a folder. */
export async function copyPackage(from: string, folder: string, { dir, signal }: Workspace): Promise<void> {
  const text = readText(join(from, 'package.json'), MIB);
  if (text === undefined)
    throw new Failure(existsSync(from) ? 'it has no package.json' : 'it does not exist');
  // Before version 11, npm runs `prepare` despite --ignore-scripts. So it is shown a copy with no scripts.
  const draft = join(dir, 'draft');
  const filter = (path: string): boolean => !['.git', '.npmrc', 'node_modules'].includes(basename(path));
  cpSync(realpathSync(from), draft, { recursive: true, verbatimSymlinks: true, filter });
  symlinkSync(join(from, 'node_modules'), join(draft, 'node_modules'));
  writeFileSync(
    join(draft, 'package.json'),
    JSON.stringify({ version: '0.0.0', ...JSON.parse(text), scripts: {} }),
  );
  const output = await npm(['pack', '--dry-run', '--json', '--cache', join(dir, 'cache')], draft, signal);
  const [packed] = Object.values(JSON.parse(output) as { files: { path: string }[] }[]);
  for (const { path } of packed?.files ?? [])
    cpSync(join(from, path), join(folder, path), { dereference: true });
}

/** Of names and contents, so that it does not hang on how or where the files were packed. */
export function digestTree(folder: string): string {
  const list = (below: string): string[][] =>
    readdirSync(join(folder, below), { withFileTypes: true })
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = join(below, entry.name);
        if (entry.isDirectory()) return list(path);
        if (entry.isSymbolicLink()) return [[path, '->', readlinkSync(join(folder, path))]];
        return [[path, digestFile(join(folder, path))]];
      });
  return `sha256:${digest(JSON.stringify(list('.')))}`;
}
