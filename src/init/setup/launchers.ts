// Decides which launchers a folder gets.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unlessMissing } from '../../lib/errors.js';
import { initFile } from '../build.js';
import type { ShellFunction } from '../functions.js';
import { isLauncher, shellLauncher, toolLauncher } from '../launchers.js';
import { type Action, exists, removing, writing } from './action.js';

/** A launcher for each function of a plugin, and none for what is no longer one. */
export function planLaunchers(dir: string, functions: ShellFunction[]): Action[] {
  const wanted = functions.filter(({ plugin, clash }) => plugin && plugin.state !== 'off' && !clash);
  const written = wanted.flatMap(({ name, kind }): Action[] => {
    const path = join(dir, name);
    const content = kind === 'tool' ? toolLauncher(name) : shellLauncher(name, initFile('bash'));
    if (exists(path) && !isLauncher(path)) return [{ verb: 'keep', path, why: 'it is not a launcher' }];
    return existsSync(path) && readFileSync(path, 'utf8') === content
      ? []
      : [writing(path, content, 'a launcher', 0o755)];
  });
  const stale = launchersIn(dir).filter((path) => !wanted.some(({ name }) => join(dir, name) === path));
  return [...written, ...stale.map((path) => removing(path, 'a launcher'))];
}

export function launchersIn(dir: string): string[] {
  return (unlessMissing(() => readdirSync(dir, { withFileTypes: true })) ?? [])
    .filter((entry) => entry.isFile())
    .map(({ name }) => join(dir, name))
    .filter(isLauncher);
}
