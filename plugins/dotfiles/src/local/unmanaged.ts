import { readdirSync } from 'node:fs';
import { MANIFEST } from '../archive/manifest.js';
import type { Comparison } from '../compare.js';
import { ancestors, isTemplate, whyBarred } from '../names.js';
import { roots } from '../rules.js';
import { walk } from './walk.js';

/** The files that were never synced, in folders that were added or that hold a synced file. HOME is neither. */
export function unmanagedIn({ items, tree }: Comparison): string[] {
  const names = walk(tree, roots(tree.rules)).files;
  for (const folder of new Set(
    items.flatMap(({ name }) => (isTemplate(name) ? [] : ancestors(name).slice(0, 1))),
  )) {
    if (!tree.stat(folder)?.isDirectory()) continue;
    for (const child of readdirSync(tree.places.pathOf(folder), { withFileTypes: true }))
      if (!child.isDirectory()) names.add(`${folder}/${child.name}`);
  }
  for (const { name, base, theirs } of items) if (base ?? theirs) names.delete(name);
  for (const name of tree.layout.results) names.delete(name);
  return [...names].filter((name) => name !== MANIFEST && !isTemplate(name) && !whyBarred(name)).sort();
}
