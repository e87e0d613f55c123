// The names that a plugin gives the shell.
import { join } from 'node:path';
import { MIB, readText } from '../lib/read.js';
import { functionsIn } from '../lib/script/outline.js';
import type { Plugin } from './catalogue.js';
import type { Manifest } from './manifest.js';

/** The functions of its shell files, less the private ones. */
export function shellFunctionsOf({ root, shell }: Manifest): string[] {
  const names = shell.flatMap((file) => functionsIn(readText(join(root, file), 16 * MIB) ?? ''));
  return [...new Set(names)].filter((name) => !name.startsWith('_'));
}

/** Tools and shell functions alike, whether or not it is installed. */
export function functionsOf(plugin: Plugin): string[] {
  const own = [...Object.keys(plugin.functions), ...plugin.shellFunctions];
  try {
    return [...own, ...shellFunctionsOf(plugin)];
  } catch {
    // One plugin's unreadable file must not keep the others from being listed.
    return own;
  }
}
