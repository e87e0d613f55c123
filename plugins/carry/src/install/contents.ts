// The files that an install sends.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, type Readable } from 'node:stream';
import picomatch from 'picomatch';
import { create } from 'tar';

/** What npm would pack, by the `files` of the package: the same from a checkout as from an installed copy. */
export function packageFiles(root: string, patterns: string[]): string[] {
  const isPacked = picomatch(
    ['package.json', 'README.md', 'LICENSE*', ...patterns.flatMap((one) => [one, `${one}/**`])],
    { dot: true },
  );
  const below = (dir: string): string[] =>
    readdirSync(join(root, dir), { withFileTypes: true }).flatMap((entry) => {
      if (entry.name === 'node_modules' || entry.name === '.git') return [];
      return entry.isDirectory() ? below(join(dir, entry.name)) : join(dir, entry.name);
    });
  return below('.').filter((name) => isPacked(name));
}

/** A tar archive of these files of a folder. */
export function archiveOf(cwd: string, names: string[]): Readable {
  const stream = new PassThrough();
  const archive = create(
    { cwd, follow: true, portable: true, strict: true },
    names.map((name) => `./${name}`),
  );
  archive.on('error', (error) => stream.destroy(error as Error)).pipe(stream);
  return stream;
}
