// Everything that an init is made from, as plain data. Planning reads files; emitting does not.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Case, casesByName } from '../config/hosts.js';
import { unreadFiles } from '../config/layer.js';
import type { Config } from '../config/load.js';
import { configDir, type Shell } from '../config/paths.js';
import type { Alias } from '../config/schema.js';
import { unlessMissing } from '../lib/errors.js';
import type { WatchedPath } from '../lib/watch.js';
import { readRecordings, type Recordings } from '../modules/all.js';
import { complaints } from '../modules/recording.js';
import { loadCatalogue, type Plugin } from '../plugins/catalogue.js';
import { coreCommands, corePackage } from '../plugins/commands.js';
import { type Functions, planFunctions } from './functions.js';
import { type HostFacts, readHostFacts } from './host-facts.js';
import { planPrompt, type Prompt } from './prompt/plan.js';
import { readShellSources, type ShellSources } from './shell-sources.js';

export interface Setting<T> {
  name: string;
  cases: Case<T>[];
}

export interface Plan extends Functions {
  config: Config;
  host: HostFacts;
  sources: ShellSources;
  /** The core's own commands, for Tab. */
  core: Pick<Plugin, 'commands' | 'topics'>;
  aliases: (Setting<Alias> & { from: string })[];
  prompt: Prompt;
  plugins: Plugin[];
  modules: Recordings;
  /** The user's own shell files, in order, each as this or that host has it. */
  ownFiles: Record<Shell, Case<string>[][]>;
  /** What the list of plugins was read from. The config is part of that. */
  pluginWatch: WatchedPath[];
  watch: WatchedPath[];
}

export function planInit(config: Config, modules: Recordings = readRecordings(config)): Plan {
  const catalogue = loadCatalogue(config);
  const pluginWatch = [...config.watch, ...catalogue.watch];
  const sources = readShellSources();
  const prompt = planPrompt({ config, sources, plugins: catalogue.plugins, modules });
  const functions = planFunctions(config, catalogue.plugins, modules);
  const recordings = Object.values(modules).flat();
  const unread = unreadFiles().map(({ file, instead }) => `${file} is not read. Use ${instead}.`);
  return {
    ...functions,
    config,
    host: readHostFacts(),
    sources,
    core: { commands: coreCommands(), topics: corePackage().oclif.topics ?? {} },
    aliases: planAliases(config, catalogue.plugins),
    prompt,
    plugins: catalogue.plugins,
    modules,
    warnings: [
      ...config.warnings,
      ...unread,
      ...complaints(recordings),
      ...functions.warnings,
      ...prompt.warnings,
    ],
    ownFiles: { bash: ownFilesOf('bash'), zsh: ownFilesOf('zsh') },
    pluginWatch,
    watch: [...pluginWatch, ...prompt.watch, ...functions.watch, ...recordings.flatMap(({ watch }) => watch)],
  };
}

function planAliases(config: Config, plugins: Plugin[]): Plan['aliases'] {
  const active = plugins.filter(({ state }) => state === 'on' || state === 'absent');
  const own = casesByName(config, ({ aliases }) => aliases);
  return [...new Set([...active.flatMap(({ aliases }) => Object.keys(aliases)), ...own.keys()])].map(
    (name) => {
      const plugin = own.has(name) ? undefined : active.find(({ aliases }) => Object.hasOwn(aliases, name));
      if (plugin)
        return { name, from: `plugin ${plugin.name}`, cases: [{ value: plugin.aliases[name] ?? null }] };
      return { name, from: 'config', cases: own.get(name) ?? [] };
    },
  );
}

function ownFilesOf(shell: Shell): Case<string>[][] {
  const present = unlessMissing(() => readdirSync(configDir())) ?? [];
  return ['common', 'common_local', `${shell}_local`].map((name) =>
    present
      .filter((file) => file === name || (name !== 'common' && file.startsWith(`${name}.`)))
      .sort((a, b) => b.length - a.length)
      .map((file) => ({ pattern: file.slice(name.length + 1) || undefined, value: join(configDir(), file) })),
  );
}
