// What the user types after `plugins install`.
import { existsSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import validRange from 'semver/ranges/valid.js';
import { configDir } from '../config/paths.js';
import { tildify } from '../lib/home.js';
import { UsageError } from '../sdk/errors.js';
import type { Plugin } from './catalogue.js';
import {
  GITHUB_NAME,
  isArchive,
  isPath,
  PACKAGE_NAME,
  pathOf,
  sourceOf,
  splitRef,
  type Wanted,
} from './source.js';

export type Spec =
  /** A plugin that is bundled, or that the config names already. */
  | { known: string }
  /** `guessed` is what a short name was taken to mean, for the user to confirm. */
  | { wanted: Wanted; guessed?: string };

export function parseSpec(text: string, plugins: Plugin[]): Spec {
  const [address, ref] = splitRef(text);
  const onDisk = (typed: string): boolean =>
    isPath(typed) || ((typed.includes('/') || isArchive(typed)) && existsSync(typed));
  if (onDisk(text) && (!ref || existsSync(pathOf(text, '.')))) return { wanted: fromDisk(text) };
  if (onDisk(address)) return { wanted: fromDisk(address, ref) };

  const [, exact, name = '', range] = /^(npm:)?(@?[^@]+)(?:@(.*))?$/s.exec(text) ?? [];
  if (isArchive(text) && !text.includes(':')) throw new UsageError(`${text} does not exist.`);
  if (PACKAGE_NAME.test(name) && isRange(range)) {
    return exact ? { wanted: { from: name, version: range } } : fromName(name, range || undefined, plugins);
  }

  const source = sourceOf({ from: text });
  if (source?.kind === 'download') return { wanted: { from: text } };
  if (source?.kind !== 'git') {
    throw new UsageError(
      `Expected a plugin's name, an npm package, a git URL, a tarball or a folder, but got "${text}".`,
    );
  }
  const isShort = GITHUB_NAME.test(address) && !address.startsWith('github:');
  return { wanted: { from: address, version: ref }, ...(isShort && { guessed: source.url }) };
}

function isRange(text: string | undefined): boolean {
  return text === undefined || validRange(text) !== null || /^\w[\w.-]*$/.test(text);
}

function fromName(name: string, version: string | undefined, plugins: Plugin[]): Spec {
  const known = plugins.find((plugin) => plugin.name === name);
  if (known && !version) return { known: name };
  if (known?.version && ['bundled', 'npm'].includes(known.origin))
    return { wanted: { from: known.packageName, version } };
  if (/^@|(^|-)plugin(-|$)/.test(name)) return { wanted: { from: name, version } };
  const from = `myshell-plugin-${name}`;
  return { wanted: { from, version }, guessed: `the npm package ${from}${version ? `@${version}` : ''}` };
}

function fromDisk(typed: string, ref?: string): Wanted {
  const path = pathOf(typed, '.');
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UsageError(`${path} does not exist.`);
  if (stats.isDirectory() === isArchive(path)) {
    throw new UsageError(`Expected a folder, or a file that ends in .tgz, .tar.gz or .tar, but got ${path}.`);
  }
  const isBare = existsSync(join(path, 'HEAD')) && existsSync(join(path, 'objects'));
  if (ref !== undefined || isBare) return { from: `git+${pathToFileURL(path).href}`, version: ref };
  return { from: portable(path) };
}

/** A path as it is most likely to hold on another host. */
function portable(path: string): string {
  return path.startsWith(`${configDir()}/`) ? `./${relative(configDir(), path)}` : tildify(path);
}
