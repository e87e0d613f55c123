// The config's `modules`, each with a name.
import { basename } from 'node:path';
import type { Config } from '../config/load.js';
import { type Shell, SHELLS } from '../config/paths.js';
import type { ModuleEntry } from '../config/schema.js';
import { didYouMean } from '../lib/nearest.js';
import { UsageError } from '../sdk/errors.js';
import { KNOWN } from './known.js';

export interface Module {
  name: string;
  entry: ModuleEntry;
  shells: Shell[];
  /** Whether `config_local` names it. */
  local: boolean;
  /** Its place in that file's list. */
  index: number;
}

export function listModules({ merged, local }: Config): Module[] {
  const entries = merged.modules ?? [];
  const shared = entries.length - (local.settings.modules?.length ?? 0);
  const taken = new Set<string>();
  return entries.map((entry, index) => {
    const name = freeName(entry, taken);
    taken.add(name);
    const place = index < shared ? { local: false, index } : { local: true, index: index - shared };
    return { name, entry, shells: entry.shells ?? [...SHELLS], ...place };
  });
}

/** The entry's name, with a number after it where that is taken. */
export function freeName(entry: ModuleEntry, taken: Set<string>): string {
  const wanted = entry.name ?? defaultName(entry);
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}-${count}`;
  return name;
}

/** The modules with these names, or all where none is given. */
export function pickModules(modules: Module[], names: string[]): Module[] {
  const known = modules.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new UsageError(
      `There is no module "${unknown}".${didYouMean(unknown, known) || ' See "myshell modules".'}`,
    );
  }
  return modules.filter(({ name }) => names.length === 0 || names.includes(name));
}

export function usesOf({ use }: ModuleEntry): string[] {
  return [use ?? []].flat();
}

/** The first word of an `eval` that is no assignment. */
export function programOf(command: string): string {
  const words = command.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return (words.find((word) => !/^\w+=/.test(word)) ?? '').replace(/["']/g, '');
}

export function sourceOf(entry: ModuleEntry): string {
  return (
    entry.file ??
    entry.eval ??
    [`${entry.git ?? ''}${entry.ref ? `#${entry.ref}` : ''}`, ...usesOf(entry)].join(' ')
  );
}

function defaultName(entry: ModuleEntry): string {
  const source = entry.eval
    ? basename(programOf(entry.eval))
    : (entry.file ?? usesOf(entry)[0] ?? entry.git ?? '');
  const stem = basename(source.replace(/^.*:(?!\/)/, '')).replace(
    /(\.(plugin|aliases|completion))?\.(sh|bash|zsh|git|\{shell\})$/,
    '',
  );
  return (
    KNOWN.find(({ usually }) => usually.test(source))?.name ??
    (stem.replace(/[^\w.@+-]+|^\W+/g, '') || 'module')
  );
}
