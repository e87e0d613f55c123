// Turns a name from the catalogue into the file, command or repository that this host has for it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { SHELLS } from '../../config/paths.js';
import type { ModuleEntry } from '../../config/schema/modules.js';
import { didYouMean } from '../../lib/nearest.js';
import { quote } from '../../lib/quote.js';
import { catalogue, type Known, knownByName } from '../known.js';
import { programOf } from '../source.js';
import { locatePart } from './locate-part.js';
import { literal, type Places, Search } from './places.js';
import type { Source } from './schema.js';

export interface Located {
  entry: ModuleEntry;
  /** Code that runs before and after the module's own. */
  around?: { first: string[]; last: string[] };
  /** Why it cannot be loaded here. */
  problem?: string;
}

/** The user's own keys stay. Where nothing is found, the entry watches each place that was tried. */
export function locate(written: ModuleEntry, places: Places, local: boolean): Located {
  const name = written.name ?? '';
  const found = name.includes(':') ? locatePart(name, places, local) : locateKnown(name, places);
  const { shells, watch } = found.entry;
  const entry: ModuleEntry = {
    ...found.entry,
    ...written,
    shells: (shells ?? SHELLS).filter((shell) => written.shells?.includes(shell) ?? true),
    watch: [...(watch ?? []), ...(written.watch ?? [])],
  };
  return { ...found, entry };
}

function locateKnown(name: string, places: Places): Located {
  const known = knownByName(name);
  if (!known) {
    const names = catalogue().flatMap((one) => [one.name, ...one.aka]);
    const hint = didYouMean(name, names) || ' See "myshell modules search"';
    return { entry: {}, problem: `the catalogue has no "${name}".${hint}` };
  }
  const { shells } = known;
  const wide = new Search(places, true);
  const here = firstHere(known, new Search(places, false)) ?? firstHere(known, wide);
  const repository = known.from.find(({ git }) => git);
  const found = here ?? (repository && { entry: repository, first: [] });
  if (!found) {
    const watch = [...new Set(wide.missed)].map(literal);
    return { entry: { shells, watch }, problem: 'it is not installed' };
  }
  const around = { first: found.first, last: known.then ? [known.then] : [] };
  return { entry: { ...found.entry, shells }, around };
}

interface Found {
  entry: ModuleEntry;
  first: string[];
}

function firstHere(known: Known, search: Search): Found | undefined {
  for (const source of known.from) {
    const program = source.eval ? programOf(source.eval) : source.needs;
    const installed = program ? search.findProgram(program, known.folders) : {};
    const entry =
      installed && (source.eval ? commandOf(source.eval, installed.folder) : filesOf(source, search));
    const path = source.path && search.expand(source.path);
    if (!entry || (source.path && !path)) continue;
    const first = [
      ...Object.entries(search.borrowed).map(([name, value]) => `export ${name}=${quote(value)}`),
      ...[installed.folder, path].flatMap((dir) => (dir ? ontoPath(dir) : [])),
    ];
    return { entry, first };
  }
  return undefined;
}

function commandOf(command: string, folder: string | undefined): ModuleEntry {
  return { eval: folder ? command.replace(/^\S+/, (program) => quote(join(folder, program))) : command };
}

function filesOf({ file, use }: Source, search: Search): ModuleEntry | undefined {
  const spellings = (path: string): string[] => [
    ...new Set(SHELLS.map((shell) => path.replaceAll('{shell}', shell))),
  ];
  const root = spellings(use?.[0] ?? '').flatMap((inside) => (file && search.find(file, inside)) || [])[0];
  if (!root) return undefined;
  const present = use?.flatMap(spellings).filter((path) => existsSync(join(root, path)));
  return { file: literal(root), ...(present && { use: present }) };
}

function ontoPath(dir: string): string {
  return `[[ :$PATH: == *:${quote(dir)}:* ]] || PATH=${quote(dir)}:$PATH`;
}
