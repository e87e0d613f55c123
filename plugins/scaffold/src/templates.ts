import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { unlessMissing } from '@myshell/lib/errors';
import { didYouMean } from '@myshell/lib/nearest';
import { MIB, readText } from '@myshell/lib/read';
import { UsageError } from '@myshell/sdk';

export interface Template {
  name: string;
  origin: 'bundled' | 'user';
  path: string;
}

/** The folders that hold templates, one folder each. */
export type Shelves = Record<Template['origin'], string>;

/** By name. A user's template takes the place of a bundled one of its name. */
export function listTemplates(shelves: Shelves): Template[] {
  const found = new Map<string, Template>();
  for (const origin of ['bundled', 'user'] as const) {
    for (const name of unlessMissing(() => readdirSync(shelves[origin])) ?? []) {
      const path = join(shelves[origin], name);
      if (!name.startsWith('.') && unlessMissing(() => statSync(path))?.isDirectory()) {
        found.set(name, { name, origin, path });
      }
    }
  }
  return [...found.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

export function findTemplate(shelves: Shelves, name: string): Template {
  const templates = listTemplates(shelves);
  const template = templates.find((candidate) => candidate.name === name);
  if (template) return template;
  const names = templates.map((candidate) => candidate.name);
  throw new UsageError(`There is no template "${name}".${didYouMean(name, names)}`);
}

/** The first line of `NAME.txt`, beside the template's folder. */
export function descriptionOf({ path }: Template): string {
  return readText(`${path}.txt`, MIB)?.trim().split('\n', 1)[0]?.trim() ?? '';
}
