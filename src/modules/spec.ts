// Reads what a user types after `modules add`.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { ModuleEntry } from '../config/schema/modules.js';
import { expandHome } from '../lib/home.js';
import { literal } from './catalogue/places.js';
import { FRAMEWORKS } from './known-frameworks.js';
import { knownByName } from './known.js';

export function isInCatalogue(spec: string): boolean {
  const isPart = FRAMEWORKS.some(({ name, prefix }) =>
    [name, prefix].some((one) => spec.startsWith(`${one}:`)),
  );
  return isPart || knownByName(spec) !== undefined;
}

/** Tells a name, a command, a repository and a file apart by their looks. A path that exists wins. */
export function guessSource(spec: string): ModuleEntry {
  const exists = existsSync(expandHome(spec));
  if (!exists && /\s/.test(spec)) return { eval: spec };
  if (!exists && (isInCatalogue(spec) || /^\w[\w-]*$/.test(spec))) return { name: spec };
  const isRepository =
    /^\w+:\/\/|^[\w.-]+@[\w.-]+:|\.git$/.test(spec) || (!exists && /^\w[\w.-]*\/[\w.-]+$/.test(spec));
  return isRepository ? { git: spec } : { file: spec };
}

/** A path as it was typed, in the form that works from anywhere and on other hosts. */
export function portablePath(path: string): string {
  return path.startsWith('$') ? path : literal(resolve(expandHome(path)));
}
