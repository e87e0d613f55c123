import * as fs from 'node:fs';
import { dirname, join } from 'node:path';

/** Puts this Node at a path that ends in `bin/node`, as if it had been installed there. */
export function installNode(path) {
  fs.mkdirSync(dirname(path), { recursive: true });
  try {
    fs.linkSync(process.execPath, path);
  } catch {
    fs.copyFileSync(process.execPath, path);
  }
  // conda-forge's build finds its libraries from its own place.
  fs.symlinkSync(join(process.execPath, '../../lib'), join(path, '../../lib'));
  return path;
}
