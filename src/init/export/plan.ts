// What travels: the plan of an init, less all that belongs to this host.
import { join, relative } from 'node:path';
import type { Config } from '../../config/load.js';
import { configDir, SHELLS } from '../../config/paths.js';
import { messageOf } from '../../lib/errors.js';
import { watchPath } from '../../lib/watch.js';
import type { Plugin } from '../../plugins/catalogue.js';
import { readShellFile } from '../function-files.js';
import { markClashes, planFunctions, type ShellFunction } from '../functions.js';
import { type Plan, planInit } from '../plan.js';
import { planPrompt } from '../prompt/plan.js';
import { portableConfig } from './config.js';
import { type Carried, commonFiles, isLocal, readCarried } from './files.js';
import { withoutSecretSettings } from './secrets.js';
import { collectShares } from './shares.js';

const NO_MODULES = { bash: [], zsh: [] };

export interface ExportPlan extends Plan {
  files: Carried[];
  /** Texts that plugins have added, by name. */
  parts: Record<string, string>;
}

/** With `lenient`, a wrong setting of a plugin is passed over. */
export async function planExport(whole: Config, { lenient = false } = {}): Promise<ExportPlan> {
  const shares = await collectShares(whole, lenient);
  const config = portableConfig(whole, shares.env);
  const plan = planInit(config, NO_MODULES);
  const problems: string[] = [];
  const plugins = plan.plugins
    .filter(({ state }) => state === 'on')
    .map((one) => withFallback(one, problems));
  const found = planFunctions(withoutSecretSettings(config, plugins, problems), plugins, NO_MODULES);
  const functions = travelling(found.functions);
  const common = commonFiles();
  const files = readCarried([...common, ...unitFiles(functions)]);
  // The init does not watch these, since it only names them.
  const watch = [watchPath(join(configDir(), 'common')), ...files.map(({ seen }) => seen)];
  return {
    ...plan,
    ...found,
    functions,
    prompt: planPrompt(plan, []),
    files,
    parts: shares.parts,
    watch: [...plan.watch, ...found.functionFiles, ...shares.watch, ...watch],
    // A check for each login elsewhere can afford to watch them all closely.
    functionFiles: [],
    warnings: [...shares.warnings, ...problems, ...found.warnings],
  };
}

/** The plugin as it is without Node: what its fallback defines is shell code, and no longer a tool. */
function withFallback(plugin: Plugin, problems: string[]): Plugin {
  try {
    const files = plugin.fallback.map((file) => readShellFile(join(plugin.root, file)));
    const tools = Object.entries(plugin.functions).filter(
      ([name]) => !files.some(({ functions }) => functions.has(name)),
    );
    return { ...plugin, functions: Object.fromEntries(tools), shell: [...plugin.shell, ...plugin.fallback] };
  } catch (error) {
    problems.push(`The fallback of the plugin ${plugin.name} is left out: ${messageOf(error)}.`);
    return plugin;
  }
}

// Names are given out anew: neither a local file nor a program of this host has one on another.
function travelling(functions: ShellFunction[]): ShellFunction[] {
  const kept = functions
    .filter(({ plugin, from }) => plugin ?? !isLocal(from))
    .map((one) => ({ ...one, clash: undefined, shells: one.unit?.file.shells ?? [...SHELLS] }));
  markClashes(kept, []);
  return kept;
}

function unitFiles(functions: ShellFunction[]): [path: string, name: string][] {
  return functions.flatMap(({ unit, plugin, clash }) =>
    (unit && !clash ? [...unit.libraries, unit.file] : []).map(({ path }): [string, string] => [
      path,
      plugin ? join('plugins', plugin.name, relative(plugin.root, path)) : relative(configDir(), path),
    ]),
  );
}
