import { existsSync, lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';

/** The files under a folder, each with its text; a link has `-> TARGET`. */
export function contents(root, folder = '') {
  if (!existsSync(root)) return {};
  const entries = readdirSync(join(root, folder)).flatMap((name) => {
    const [path, file] = [join(folder, name), join(root, folder, name)];
    const stats = lstatSync(file);
    if (stats.isDirectory()) return Object.entries(contents(root, path));
    return [[path, stats.isSymbolicLink() ? `-> ${readlinkSync(file)}` : readFileSync(file, 'utf8')]];
  });
  return Object.fromEntries(entries);
}
