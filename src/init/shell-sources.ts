import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../config/paths.js';

/** The text of each file under shell/, by its path from there. */
export type ShellSources = Record<string, string>;

export function readShellSources(): ShellSources {
  const root = join(packageRoot, 'shell');
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /\.(sh|bash|zsh)$/.test(file),
  );
  return Object.fromEntries(files.sort().map((file) => [file, readFileSync(join(root, file), 'utf8')]));
}
