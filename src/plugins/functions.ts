// The names that a plugin gives the shell.
import { join } from 'node:path';
import { MIB, readText } from '../lib/read.js';
import { functionsIn } from '../lib/script/outline.js';
import type { Manifest } from './manifest.js';

export const SHELL_FILE_LIMIT = 16 * MIB;

/** The functions of its shell files, less the private ones. A file that cannot be read has none. */
export function shellFunctionsOf({ root, shell }: Manifest): string[] {
  const names = shell.flatMap((file) => {
    try {
      return functionsIn(readText(join(root, file), SHELL_FILE_LIMIT) ?? '');
    } catch {
      return [];
    }
  });
  return [...new Set(names)].filter((name) => !name.startsWith('_myshell_'));
}

/** What a user would type: tools and shell functions alike, whether or not the plugin is installed. */
export function functionsOf(plugin: Manifest & { shellFunctions: string[] }): string[] {
  const names = [...Object.keys(plugin.functions), ...plugin.shellFunctions, ...shellFunctionsOf(plugin)];
  return [...new Set(names)].filter((name) => !name.startsWith('_'));
}
