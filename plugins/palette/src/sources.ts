import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { unlessMissing } from '@myshell/lib/errors';
import { didYouMean } from '@myshell/lib/nearest';
import { MIB, readText } from '@myshell/lib/read';
import { UsageError } from '@myshell/sdk';
import type { Palette } from './palette.js';
import { parsePalette } from './parse.js';

const ENDING = /\.(ya?ml|json)$/i;
// A palette is under 1 kB, and the YAML parser can take a thousand times its input in memory.
const LARGEST = MIB / 10;

export interface Source {
  name: string;
  origin: 'bundled' | 'user';
  path: string;
}

/** The folders that hold palettes, one file each. */
export type Shelves = Record<Source['origin'], string>;

/** By name. A user's palette takes the place of a bundled one of its name. */
export function listSources(shelves: Shelves): Source[] {
  const found = new Map<string, Source>();
  for (const origin of ['bundled', 'user'] as const) {
    for (const file of unlessMissing(() => readdirSync(shelves[origin])) ?? []) {
      if (file.startsWith('.') || !ENDING.test(file)) continue;
      const name = file.replace(ENDING, '');
      found.set(name, { name, origin, path: join(shelves[origin], file) });
    }
  }
  return [...found.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The file of a palette that is given by its name or its path. */
export function locate(shelves: Shelves, name: string): string {
  if (name.includes('/') || ENDING.test(name)) return resolve(name);
  const sources = listSources(shelves);
  const source = sources.find((candidate) => candidate.name === name);
  if (source) return source.path;
  const names = sources.map((candidate) => candidate.name);
  throw new UsageError(`There is no palette "${name}".${didYouMean(name, names)}`);
}

export function readPalette(file: string): Palette {
  const text = readText(file, LARGEST);
  if (text === undefined) throw new UsageError(`${file} does not exist.`);
  return parsePalette(text, file);
}
