// Decides who has each function's name: the user first, then modules, programs, and plugins in their order.
import { relative } from 'node:path';
import { effectiveSettings } from '../config/effective.js';
import { expand } from '../config/expand.js';
import { type Config, pluginSettings } from '../config/load.js';
import { configDir, SHELLS } from '../config/paths.js';
import { findProgram, searchPath } from '../lib/programs.js';
import type { WatchedPath } from '../lib/watch.js';
import type { Recordings } from '../modules/all.js';
import type { Plugin } from '../plugins/catalogue.js';
import { readFunctionFolder } from './function-files.js';
import { isLauncher } from './launchers.js';
import { moduleFunctions } from './module-functions.js';
import { pluginFunctions } from './plugin-functions.js';
import type { ShellFunction, Unit } from './shell-function.js';

const OWN = {
  myshell: 'Run a command of myshell',
  lazyimport: 'Load a function from a script at its first call',
};

export type { ShellFunction };

export interface Functions {
  functions: ShellFunction[];
  /** The settings of shell plugins. */
  variables: [name: string, value: string | string[]][];
  /** Files of functions/. There may be too many to watch closely. */
  functionFiles: WatchedPath[];
  watch: WatchedPath[];
  warnings: string[];
}

export function planFunctions(config: Config, plugins: Plugin[], modules: Recordings): Functions {
  const { files, folders, seen, warnings } = readFunctionFolder();
  const core = Object.entries(OWN).map(([name, summary]): ShellFunction => ({
    name,
    kind: 'core',
    from: 'myshell',
    summary,
    shells: [...SHELLS],
  }));
  // As in an eager load, the last file to define a name has it.
  const own = files
    .toReversed()
    .flatMap((file) => lazyFunctions({ file, libraries: [] }, relative(configDir(), file.path)));
  const byState = plugins.toSorted((a, b) => Number(a.state === 'off') - Number(b.state === 'off'));
  const tools = byState.flatMap((plugin) => pluginFunctions(plugin, warnings));
  const functions = [
    ...core,
    ...own,
    ...SHELLS.flatMap((shell) => moduleFunctions(modules[shell], shell)),
    ...tools,
  ];
  markClashes(functions, [
    ...(effectiveSettings(config).path ?? []).map((dir) => expand(dir)),
    ...searchPath(),
  ]);
  const shellPlugins = plugins.filter((plugin) =>
    tools.some((one) => one.plugin === plugin && one.unit && !one.isCompleter),
  );
  const variables = shellPlugins.flatMap(({ name }) => variablesOf(name, pluginSettings(config, name)));
  return { functions, variables, functionFiles: seen, watch: folders, warnings };
}

function lazyFunctions(unit: Unit, from: string): ShellFunction[] {
  const { functions, shells } = unit.file;
  return [...functions].map(([name, summary]) => ({ name, kind: 'lazy', from, summary, shells, unit }));
}

export function markClashes(functions: ShellFunction[], dirs: string[]): void {
  const holders = new Map<string, ShellFunction[]>();
  for (const entry of functions) {
    const earlier = holders.get(entry.name) ?? [];
    const free = entry.shells.filter((shell) => !earlier.some(({ shells }) => shells.includes(shell)));
    const program = entry.plugin && free.length > 0 ? findProgram(entry.name, dirs) : undefined;
    if (free.length === 0) entry.clash = earlier[0]?.from;
    else if (program && !isLauncher(program)) entry.clash = program;
    else holders.set(entry.name, [...earlier, Object.assign(entry, { shells: free })]);
  }
}

// `plugins.notes.dir` becomes `_myshell_NOTES_DIR`. A list is an array, and a map's keys join the name.
function variablesOf(prefix: string, value: unknown): Functions['variables'] {
  const name = `_myshell_${prefix.replace(/\W/g, '_').toUpperCase()}`;
  const text = (item: unknown): string => (typeof item === 'string' ? item : JSON.stringify(item));
  if (Array.isArray(value)) return [[name, value.map(text)]];
  if (typeof value !== 'object' || value === null) return [[name, text(value)]];
  return Object.entries(value).flatMap(([key, inner]) => variablesOf(`${prefix}_${key}`, inner));
}
