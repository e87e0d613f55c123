import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { type Edit, editedLayer, editLayer } from '../config/edit.js';
import { parseLayer } from '../config/layer.js';
import { type Config, configOf, loadConfig } from '../config/load.js';
import type { ModuleEntry } from '../config/schema.js';
import { expandHome, tildify } from '../lib/home.js';
import { Failure } from '../sdk/errors.js';
import { recordModules } from './all.js';
import { listModules, type Module } from './entries.js';
import { fetchMissing, pinName, setPin } from './pins.js';

/** Tells a command, a repository and a file apart by their looks. */
export function guessSource(spec: string): ModuleEntry {
  const exists = existsSync(expandHome(spec));
  if (!exists && /\s/.test(spec)) return { eval: spec };
  const isRepository =
    /^\w+:\/\/|^[\w.-]+@[\w.-]+:|\.git$/.test(spec) || (!exists && /^\w[\w.-]*\/[\w.-]+$/.test(spec));
  return isRepository ? { git: spec } : { file: spec };
}

/** A path as it was typed, in the form that works from anywhere and on other hosts. */
export function portablePath(path: string): string {
  return path.startsWith('$') ? path : tildify(resolve(expandHome(path))).replaceAll('$', '$$$$');
}

/** Adds a module to the config, once it is known to load in at least one shell. */
export async function addModule(entry: ModuleEntry, local: boolean): Promise<Module> {
  const config = loadConfig();
  const same = listModules(config).find((module) => isDeepStrictEqual(module.written, entry));
  if (same) return same;

  const layerName = local ? 'config_local' : 'config';
  const index = (local ? config.local : config.shared).settings.modules?.length ?? 0;
  const edit: Edit = [['modules', index], entry];
  const { file, content } = editedLayer(layerName, [edit]);
  const edited = parseLayer(file, content);
  const trial = local ? configOf(config.shared, edited) : configOf(edited, config.local);
  const module = listModules(trial).find((one) => one.local === local && one.index === index);
  if (!module) throw new Failure('config_local removes all modules. Add this one with --local.');

  const problem = (await fetchMissing([module]))[0] ?? (await whyUnusable(trial, module));
  if (problem) {
    await dropUnusedPin(module, listModules(config));
    throw new Failure(problem);
  }
  editLayer(layerName, [edit]);
  return module;
}

async function whyUnusable(config: Config, { name }: Module): Promise<string | undefined> {
  const recordings = Object.values(await recordModules(config, [name])).flat();
  const own = recordings.filter((one) => one.name === name);
  if (own.some(({ load }) => load === 'lazy' || load === 'eager')) return undefined;
  const telling = own.find(({ load }) => load === 'failed') ?? own[0];
  return telling && `The module ${name} was not added: ${telling.why}.`;
}

export async function dropUnusedPin(module: Module, remaining: Module[]): Promise<void> {
  const shares = (other: Module): boolean =>
    other.local === module.local && pinName(other) === pinName(module);
  if (module.entry.git && !remaining.some(shares)) await setPin(module, undefined);
}
