// What the catalogue adds to the code that loads a module.
import type { Shell } from '../../config/paths.js';
import { shellFile } from '../../config/shell-file.js';
import type { Module } from '../entries.js';
import { usesOf } from '../source.js';
import { isPerTerminal } from './recognise.js';

const COBRA = /^__([\w-]+)_init_completion\(\)/m;

/** `script` is the module's own code: the lines that source its files, or what its command printed. */
export function withCatalogueCode(module: Module, shell: Shell, script: string): string {
  const { entry, around } = module;
  const command = entry.eval?.replaceAll('{shell}', shell);
  const isAnew = command && isPerTerminal(command) && entry.load !== 'lazy';
  const own = isAnew ? `eval "$(${command}\n)"\n` : deferred(module, script);
  // What an rc file loads must stay just as it was.
  const more = entry.rc ? [] : [...frameworkFinish(module, shell), ...cobraWords(script, shell)];
  const first = around ? [...around.first, module.known?.first?.[shell] ?? []].flat() : [];
  return [...first, own, ...more, ...(around?.last ?? [])].join('\n');
}

function deferred({ part, entry }: Module, script: string): string {
  const isAlone = !entry.rc && usesOf(entry).length <= 1;
  const file = isAlone && part?.framework.deferred?.[`${part.kind.name}/${part.name}`];
  return file ? shellFile(file, { SCRIPT: script }) : script;
}

function frameworkFinish({ part }: Module, shell: Shell): string[] {
  if (part?.framework.shell !== shell) return [];
  return part.framework.finishes.flatMap(([parts, code]) =>
    parts.test(`${part.kind.name}/${part.name}`) ? code : [],
  );
}

function cobraWords(script: string, shell: Shell): string[] {
  const program = shell === 'bash' && COBRA.exec(script)?.[1];
  return program ? [shellFile('modules/cobra.bash', { PROGRAM: program })] : [];
}
