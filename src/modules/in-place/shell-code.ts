import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../config/paths.js';

/** A file of shell/replay/, without its comments. */
export function replayCode(file: string): string {
  return readFileSync(join(packageRoot, 'shell/replay', file), 'utf8')
    .replace(/^\s*(#.*)?\n/gm, '')
    .trimEnd();
}
