// What the catalogue says to watch for a module, which no trace may show.
import { join } from 'node:path';
import { expand } from '../config/expand.js';
import { MIB, readText } from '../lib/read.js';
import { knownByFunctions } from './known.js';
import { isFile } from './ran.js';
import { type Snapshot, valueIn } from './snapshot.js';

/** `after` is the shell that has these functions. */
export function knownPaths(functions: string[], after: Snapshot): string[] {
  const resolved = (path: string): string[] => {
    const variable = /^\$(\w+)/.exec(path)?.[1] ?? 'HOME';
    const value = valueIn(after, variable);
    return value ? [expand(path, { [variable]: value })] : [];
  };
  return knownByFunctions(functions).flatMap(({ watch, chain }) => [
    ...watch.flatMap(resolved),
    ...(chain ? resolved(chain[0]).flatMap((folder) => followChain(folder, chain[1])) : []),
  ]);
}

/** The files that lead on from `first`, each of which names the next on its first line. */
function followChain(folder: string, first: string): string[] {
  const files: string[] = [];
  let file = join(folder, first);
  while (!files.includes(file) && isFile(file)) {
    const next = readText(file, MIB)?.trim().split('\n')[0];
    if (!next) break;
    files.push(file);
    file = join(folder, next);
  }
  return files;
}
