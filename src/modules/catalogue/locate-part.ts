// Finds a part of a framework by its name, such as `omz:git` or `bash-it:aliases/general`.
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { didYouMean } from '../../lib/nearest.js';
import { type Framework, FRAMEWORKS } from '../known-frameworks.js';
import { checkoutOf } from '../pins.js';
import type { Located } from './locate.js';
import { partNamesIn, pathOf } from './parts.js';
import { literal, type Places, Search } from './places.js';

export function locatePart(fullName: string, places: Places, local: boolean): Located {
  const [, prefix, kindName, name = ''] = /^(.*?):(?:(.*)\/)?(.*)$/.exec(fullName) ?? [];
  const framework = FRAMEWORKS.find((one) => prefix === one.prefix || prefix === one.name);
  if (!framework) {
    const prefixes = FRAMEWORKS.map((one) => `"${one.prefix}:"`).join(' or ');
    return {
      entry: {},
      problem: `the part of a framework is named with ${prefixes}, not "${prefix ?? ''}:"`,
    };
  }
  const shells = [framework.shell];
  const kind = framework.kinds.find((one) => !kindName || [kindName, `${kindName}s`].includes(one.name));
  if (!kind) {
    const kinds = framework.kinds.map((one) => one.name).join(', ');
    return { entry: { shells }, problem: `${framework.name} has ${kinds}, but no "${kindName ?? ''}"` };
  }
  const root = rootOf(framework, places);
  const use = [...(kind.needs ?? []), pathOf(kind, name)];
  if (!root) {
    const checkout = fetchedCopy(framework, local);
    const isMissing = checkout && !existsSync(join(checkout, pathOf(kind, name)));
    const problem = isMissing ? whyMissing(framework, checkout, fullName) : undefined;
    return { entry: { git: framework.repository, use, shells }, problem };
  }

  // The framework takes the user's own part before its own.
  const custom = places.variables[framework.custom] ?? join(root, 'custom');
  const candidates = [custom, root].map((folder) => join(folder, pathOf(kind, name)));
  const path = candidates.find((one) => existsSync(one));
  if (!path)
    return {
      entry: { shells, watch: candidates.map(literal) },
      problem: whyMissing(framework, root, fullName),
    };
  if (!path.startsWith(`${root}/`)) return { entry: { file: literal(path), shells } };
  // An older copy may lack some of what today's loads first.
  const needs = (kind.needs ?? []).filter((one) => existsSync(join(root, one)));
  return { entry: { file: literal(root), use: [...needs, relative(root, path)], shells } };
}

/** The copy of a framework that this host has. */
export function rootOf({ folders, marker }: Framework, places: Places): string | undefined {
  const searches = [new Search(places, false), new Search(places, true)];
  return searches.flatMap((search) => folders.flatMap((dir) => search.find(dir, marker) ?? []))[0];
}

export function fetchedCopy({ repository }: Framework, local: boolean): string | undefined {
  const checkout = checkoutOf({ entry: { git: repository }, local });
  return checkout && existsSync(checkout) ? checkout : undefined;
}

function whyMissing(framework: Framework, root: string, fullName: string): string {
  const names = partNamesIn(framework, root);
  const stem = fullName.replace(/.*[:/]/, '');
  const sameStem = names.filter((name) => name.endsWith(`/${stem}`));
  const hint = didYouMean(sameStem[0] ?? fullName, sameStem.length > 0 ? sameStem : names);
  return `${framework.name} has no ${fullName.replace(/.*:/, '')}${hint && `.${hint}`}`;
}
