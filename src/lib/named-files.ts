// Things that are known by name, of which a plugin ships some and the user may add more.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { UsageError } from '../sdk/errors.js';
import { unlessMissing } from './errors.js';
import { didYouMean } from './nearest.js';

export const YAML_ENDING = /\.(ya?ml|json)$/i;

export interface NamedFile {
  name: string;
  origin: 'bundled' | 'user';
  path: string;
}

/** The folder that holds each origin's. */
export type OriginFolders = Record<NamedFile['origin'], string>;

/** By name. The user's takes the place of a bundled one. `nameOf` gives nothing for what is not of the kind. */
export function listNamedFiles(
  folders: OriginFolders,
  nameOf: (path: string) => string | undefined,
): NamedFile[] {
  const found = new Map<string, NamedFile>();
  for (const origin of ['bundled', 'user'] as const) {
    for (const entry of unlessMissing(() => readdirSync(folders[origin])) ?? []) {
      const path = join(folders[origin], entry);
      const name = entry.startsWith('.') ? undefined : nameOf(path);
      if (name) found.set(name, { name, origin, path });
    }
  }
  return [...found.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** For things that are a YAML or JSON file each. */
export function yamlName(path: string): string | undefined {
  return YAML_ENDING.test(path) ? basename(path).replace(YAML_ENDING, '') : undefined;
}

export function takeByName(all: NamedFile[], name: string, kind: string): NamedFile {
  const wanted = all.find((one) => one.name === name);
  if (wanted) return wanted;
  const names = all.map((one) => one.name);
  const hint = didYouMean(name, names) || ` Choose from ${names.join(', ')}.`;
  throw new UsageError(`There is no ${kind} "${name}".${hint}`);
}
