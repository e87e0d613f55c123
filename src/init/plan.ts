// Everything that an init is made from, as plain data. Planning reads files; emitting does not.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseColor } from '../config/colors.js';
import { hostColorFiles, readHostColor } from '../config/host-color.js';
import { type Case, casesByName, casesOf } from '../config/hosts.js';
import { unreadFiles } from '../config/layer.js';
import { type Config, PROMPT_DEFAULTS } from '../config/load.js';
import { configDir, type Shell } from '../config/paths.js';
import type { Alias, HostSettings, Segment } from '../config/schema.js';
import { isMap } from '../config/shape.js';
import { unlessMissing } from '../lib/errors.js';
import { sight, type Sighting } from '../lib/watch.js';
import { readRecordings, type Recordings } from '../modules/all.js';
import { complaints } from '../modules/recording.js';
import { loadCatalogue, type Plugin } from '../plugins/catalogue.js';
import { coreCommands, corePackage } from '../plugins/commands.js';
import { type Functions, planFunctions } from './functions.js';
import { type HostFacts, readHostFacts } from './host-facts.js';
import { readShellSources, type ShellSources } from './shell-sources.js';

export interface Setting<T> {
  name: string;
  cases: Case<T>[];
}

export interface Prompt {
  enabled: Case<boolean>[];
  /** SGR parameters, or `auto`. */
  color: Case<string>[];
  segments: Case<Segment[]>[];
  git: Case<string>[];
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
  pluginWatch: Sighting[];
  watch: Sighting[];
}

export function planInit(config: Config, modules: Recordings = readRecordings(config)): Plan {
  const catalogue = loadCatalogue(config);
  const pluginWatch = [...config.watch, ...catalogue.watch];
  const colorWatch = hostColorFiles().map(({ file }) => sight(file));
  const functions = planFunctions(config, catalogue.plugins, modules);
  const recordings = Object.values(modules).flat();
  const unread = unreadFiles().map(({ file, instead }) => `${file} is not read. Use ${instead}.`);
  return {
    ...functions,
    config,
    host: readHostFacts(),
    sources: readShellSources(),
    core: { commands: coreCommands(), topics: corePackage().oclif.topics ?? {} },
    aliases: planAliases(config, catalogue.plugins),
    prompt: planPrompt(config),
    plugins: catalogue.plugins,
    modules,
    warnings: [...config.warnings, ...unread, ...complaints(recordings), ...functions.warnings],
    ownFiles: { bash: ownFilesOf('bash'), zsh: ownFilesOf('zsh') },
    pluginWatch,
    watch: [...pluginWatch, ...colorWatch, ...functions.watch, ...recordings.flatMap(({ watch }) => watch)],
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

export function planPrompt(config: Config, colorFiles = hostColorFiles()): Prompt {
  type Keys = Exclude<NonNullable<HostSettings['prompt']>, boolean>;
  const setting = <T>(pick: (prompt: Keys) => T | null | undefined, fallback: T): Case<T>[] =>
    casesOf(config, ({ prompt }) => (isMap(prompt) ? pick(prompt) : prompt === null ? null : undefined)).map(
      ({ pattern, value }) => ({ pattern, value: value ?? fallback }),
    );
  const fromFiles = colorFiles.flatMap(({ file, host }) => {
    const value = readHostColor(file);
    return value === undefined ? [] : [{ pattern: host, value }];
  });
  const colors = [...fromFiles, ...setting(({ hostColor }) => hostColor, PROMPT_DEFAULTS.hostColor)];
  return {
    enabled: casesOf(config, ({ prompt }) => (prompt === undefined ? undefined : prompt !== false)).map(
      ({ pattern, value }) => ({ pattern, value: value ?? true }),
    ),
    color: colors.map(({ pattern, value }) => ({ pattern, value: parseColor(value ?? 'auto') ?? 'auto' })),
    segments: setting(({ segments }) => segments, PROMPT_DEFAULTS.segments),
    git: setting<string>(({ git }) => git, PROMPT_DEFAULTS.git),
  };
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
