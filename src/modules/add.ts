// Adds modules to the config, each once it is known to load in at least one shell.
import { isDeepStrictEqual } from 'node:util';
import { changeConfig } from '../config/change.js';
import { Draft } from '../config/draft.js';
import { type Config, loadConfig } from '../config/load.js';
import { isByName, type ModuleEntry } from '../config/schema/modules.js';
import { Failure } from '../sdk/errors.js';
import { recordModules } from './all.js';
import { dropUnusedPins, layerOf, shortForm, withModules } from './edit.js';
import { allModules, type Module } from './entries.js';
import { fetchMissing, isUnfetched } from './pins.js';

export { portablePath } from './spec.js';

export interface Added {
  added: Module[];
  /** Modules that the config had already, for what was asked. */
  present: Module[];
  problems: string[];
}

export async function addModules(entries: ModuleEntry[], local: boolean): Promise<Added> {
  const config = loadConfig();
  const present: Module[] = [];
  const fresh: ModuleEntry[] = [];
  for (const entry of entries) {
    // This throws for an entry that the config would refuse.
    new Draft().append(layerOf({ local }), 'modules', entry);
    const { same, lacking } = compare(entry, withModules(config, fresh, local), local);
    present.push(...same);
    if (lacking) fresh.push(lacking);
  }

  const trial = withModules(config, fresh, local);
  const unfetched = await fetchMissing(newest(trial, fresh.length, local));
  // A repository that has arrived may tell more of its modules.
  const candidates = newest(trial, fresh.length, local);
  const atHand = candidates.filter((module) => !isUnfetched(module));
  const faults = await faultsOf(trial, atHand);
  const usable = atHand.filter((module) => !faults.has(module));
  await changeConfig((draft) => {
    const kept = usable.filter(({ written }) => !isIn(draft.config, written));
    for (const { written } of kept) draft.append(layerOf({ local }), 'modules', shortForm(written));
    dropUnusedPins(draft, candidates, [...allModules(draft.config), ...usable]);
  });
  const added = allModules(loadConfig()).filter(({ written }) =>
    usable.some((module) => isDeepStrictEqual(module.written, written)),
  );
  return { added, present, problems: [...unfetched, ...faults.values()] };
}

function isIn(config: Config, entry: ModuleEntry): boolean {
  return allModules(config).some(({ written }) => isDeepStrictEqual(written, entry));
}

/** What the config has of an entry already, and the entry for the shells that lack it. */
function compare(
  entry: ModuleEntry,
  config: Config,
  local: boolean,
): { same: Module[]; lacking?: ModuleEntry } {
  const [wanted] = newest(withModules(config, [entry], local), 1, local);
  const same = allModules(config).filter(
    (module) =>
      isDeepStrictEqual({ ...module.written, enabled: true }, { ...entry, enabled: true }) ||
      (wanted && isByName(entry) && isSameCode(module, wanted)),
  );
  const shells =
    wanted?.shells.filter((shell) => !same.some((module) => module.shells.includes(shell))) ?? [];
  if (same.length === 0) return { same, lacking: entry };
  return { same, lacking: shells.length > 0 ? { ...entry, shells } : undefined };
}

// A framework's plugin for a tool often brings aliases, and so is not the same as the tool's own code.
function isSameCode({ known, part }: Module, wanted: Module): boolean {
  if (wanted.written.name?.includes(':'))
    return part !== undefined && part.kind === wanted.part?.kind && part.name === wanted.part.name;
  return known !== undefined && known === wanted.known && (!part || part.name === wanted.part?.name);
}

/** The last modules of one layer. */
function newest(config: Config, count: number, local: boolean): Module[] {
  const own = allModules(config).filter((module) => module.local === local);
  if (own.length < count) throw new Failure('config_local removes all modules. Add this one with --local.');
  return own.sort((a, b) => a.index - b.index).slice(own.length - count);
}

async function faultsOf(config: Config, modules: Module[]): Promise<Map<Module, string>> {
  const names = modules.flatMap(({ name, problem }) => (problem ? [] : name));
  const recordings = names.length > 0 ? Object.values(await recordModules(config, names)).flat() : [];
  const whyUnusable = ({ name, problem }: Module): string | undefined => {
    const own = recordings.filter((one) => one.name === name);
    if (own.some(({ load }) => load !== 'failed' && load !== 'none')) return undefined;
    return problem ?? (own.find(({ load }) => load === 'failed') ?? own[0])?.why;
  };
  return new Map(
    modules.flatMap((module): [Module, string][] => {
      const why = whyUnusable(module)?.replace(/(?<![.?])$/, '.');
      const name = module.written.name ?? module.name;
      return why ? [[module, `The module ${name} was not added: ${why}`]] : [];
    }),
  );
}
