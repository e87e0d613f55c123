// What the catalogue adds to the code that loads a module.
import type { Shell } from '../../config/paths.js';
import type { Module } from '../entries.js';
import { isPerTerminal } from './recognise.js';

/** `script` is the module's own code: the lines that source its files, or what its command printed. */
export function withCatalogueCode({ entry, around, part }: Module, shell: Shell, script: string): string {
  const isAnew = entry.eval && isPerTerminal(entry.eval) && entry.load !== 'lazy';
  const own = isAnew ? `eval "$(${entry.eval?.replaceAll('{shell}', shell) ?? ''}\n)"\n` : script;
  const finishes = part?.framework.shell === shell ? part.framework.finishes : [];
  const last = finishes.flatMap(([parts, code]) =>
    parts.test(`${part?.kind.name ?? ''}/${part?.name ?? ''}`) ? code : [],
  );
  return [...(around?.first ?? []), own, ...last, ...(around?.last ?? [])].join('\n');
}
