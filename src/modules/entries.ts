// The config's `modules`, each with a name, as this host is to load them.
import { basename } from 'node:path';
import type { Config } from '../config/load.js';
import { type Shell, SHELLS } from '../config/paths.js';
import { isByName, type ModuleEntry } from '../config/schema/modules.js';
import { didYouMean } from '../lib/nearest.js';
import { UsageError } from '../sdk/errors.js';
import { locate, type Located } from './catalogue/locate.js';
import { inLoadOrder } from './catalogue/order.js';
import { type Part, partOf, usesInOrder } from './catalogue/parts.js';
import { recognise } from './catalogue/recognise.js';
import { placesOf } from './catalogue/places.js';
import { type Known, knownByName } from './known.js';
import { programOf, usesOf } from './source.js';
import { isPromptSwitchedOn, isTheme } from './theme.js';

export { programOf, sourceOf, usesOf } from './source.js';

export interface Module extends Located {
  name: string;
  /** The entry as the config has it. For a name from the catalogue, `entry` is what this host has of that. */
  written: ModuleEntry;
  shells: Shell[];
  /** Whether `config_local` names it. */
  local: boolean;
  /** Its place in that file's list. */
  index: number;
  /** Its entry in the catalogue, however it arrived. */
  known?: Known;
  /** What it is of a framework. */
  part?: Part;
  /** Why it is not loaded. */
  off?: string;
}

/** The modules to load, in the order to load them. */
export function listModules(config: Config): Module[] {
  return allModules(config).filter(({ off }) => !off);
}

/** With those that are switched off. */
export function allModules(config: Config): Module[] {
  const entries = (config.merged.modules ?? []).map((one) => (typeof one === 'string' ? { name: one } : one));
  if (entries.length === 0) return [];
  const shared = entries.length - (config.local.settings.modules?.length ?? 0);
  const places = placesOf(config);
  const taken = new Set<string>();
  const modules = entries.map((written, index): Module => {
    const name = freeName(written, taken);
    taken.add(name);
    const place = index < shared ? { local: false, index } : { local: true, index: index - shared };
    const located = isByName(written) ? locate(written, places, place.local) : { entry: written };
    const entry = usesInOrder(located.entry, place, places);
    const known = knownByName(isByName(written) ? (written.name ?? '') : '') ?? recognise(entry);
    const shells = entry.shells ?? [...SHELLS];
    const part = partOf(entry, place, places);
    const load = entry.load ?? (entry.rc ? undefined : usualLoad(known, part));
    return { ...located, name, entry: { ...entry, load }, written, shells, ...place, known, part };
  });
  return inLoadOrder(modules).map((module) => ({ ...module, off: whyOff(module, config) }));
}

// A framework's plugin for a tool has code of its own, so the tool's entry does not speak for it.
function usualLoad(known: Known | undefined, part: Part | undefined): ModuleEntry['load'] {
  if (!part) return known?.load;
  return part.framework.eager.includes(`${part.kind.name}/${part.name}`) ? 'eager' : undefined;
}

function whyOff(module: Module, config: Config): string | undefined {
  if (module.written.enabled === false) return 'the config says "enabled: false"';
  const givesWay = isTheme(module) && !module.entry.rc && isPromptSwitchedOn(config);
  return givesWay ? "it is a theme, and myshell's prompt is switched on" : undefined;
}

/** The entry's name, with a number after it where that is taken. */
export function freeName(entry: ModuleEntry, taken: Set<string>): string {
  // It is a part of file names, and of FPATH.
  const wanted = entry.name?.replace(/[:/]/g, '-') ?? defaultName(entry);
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}-${count}`;
  return name;
}

/** The modules with these names, or all where none is given. A name from the catalogue will do too. */
export function pickModules(modules: Module[], names: string[]): Module[] {
  const picked = names.map((wanted) => {
    const known = knownByName(wanted);
    const found =
      modules.find(({ name, written }) => wanted === name || wanted === written.name) ??
      modules.find((module) => known && module.known === known);
    if (found) return found;
    const hint = didYouMean(
      wanted,
      modules.map(({ name, written }) => written.name ?? name),
    );
    throw new UsageError(`There is no module "${wanted}".${hint || ' See "myshell modules".'}`);
  });
  return modules.filter((module) => names.length === 0 || picked.includes(module));
}

function defaultName(entry: ModuleEntry): string {
  const source = entry.eval
    ? basename(programOf(entry.eval))
    : (entry.file ?? usesOf(entry)[0] ?? entry.git ?? '');
  const stem = basename(source.replace(/^.*:(?!\/)/, '')).replace(
    /(\.(plugin|aliases|completion))?\.(sh|bash|zsh|git|\{shell\})$/,
    '',
  );
  return stem.replace(/^sdkman-init$/, 'sdkman').replace(/[^\w.@+-]+|^\W+/g, '') || 'module';
}
