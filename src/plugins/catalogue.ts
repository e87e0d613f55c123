// Every plugin that this host knows, and the state of each.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import compare from 'semver/functions/compare.js';
import valid from 'semver/functions/valid.js';
import { type Config, pluginEntry } from '../config/load.js';
import { lockFile } from '../config/lock.js';
import { packageRoot } from '../config/paths.js';
import { messageOf } from '../lib/errors.js';
import { watchPath, type WatchedPath } from '../lib/watch.js';
import { COMMANDS_FILE, firstWords } from './commands.js';
import { type Declared, declaredIn, withLocks } from './declared.js';
import { shellFunctionsOf } from './functions.js';
import { blankManifest, type Manifest, readManifest } from './manifest.js';
import { activeRoot, isActive, linksDir } from './store.js';

export interface Plugin extends Manifest {
  origin: 'bundled' | 'npm' | 'git' | 'folder' | 'linked';
  /** An absent plugin is in the config, but not yet on this host. All that is known of it is from the lock. */
  state: 'on' | 'off' | 'absent' | 'broken';
  /** The first words of its commands. */
  words: string[];
  /** What its shell files define, where it is not on. For one that is on, this is empty: read `shell`. */
  shellFunctions: string[];
}

export interface Catalogue {
  /** The bundled names, then the others, each in order. Where two want one function, the earlier has it. */
  plugins: Plugin[];
  /** What it was read from, besides the config. */
  watch: WatchedPath[];
}

const ORIGINS = {
  npm: 'npm',
  download: 'npm',
  git: 'git',
  tarball: 'folder',
  folder: 'folder',
  link: 'linked',
} as const;

/** Without a config, as when that is broken, each bundled plugin is in its default state. */
export function loadCatalogue(config: Config | undefined): Catalogue {
  const declared = config ? declaredIn(config) : [];
  const watch = pathsToWatch(declared).map(watchPath);
  const plugins = new Map(bundledPlugins().map((plugin) => [plugin.name, plugin]));
  for (const own of declaredPlugins(declared)) {
    const bundled = plugins.get(own.name);
    // What the user installed is on, whatever its package says.
    const optional = bundled?.optional ?? false;
    if (!bundled || outranks(own, bundled)) plugins.set(own.name, { ...own, optional });
  }
  const switched = (plugin: Plugin): Plugin => {
    const enabled = (config && pluginEntry(config, plugin.name).enabled) ?? !plugin.optional;
    if (enabled && plugin.state === 'on') return plugin;
    const shellFunctions = [...plugin.shellFunctions, ...shellFunctionsOf(plugin)];
    return { ...plugin, shellFunctions, state: enabled ? plugin.state : 'off' };
  };
  return { plugins: [...plugins.values()].map(switched), watch };
}

export function bundledPlugins(): Plugin[] {
  const folder = join(packageRoot, 'plugins');
  return readdirSync(folder)
    .sort()
    .map((name) => pluginAt(join(folder, name), 'bundled'));
}

/** Below zero where `a` is the older. What is no version is older than any. */
export function compareVersions(a: string, b: string): number {
  return compare(valid(a) ?? '0.0.0', valid(b) ?? '0.0.0');
}

// Each path costs every shell's start, so a user who has only bundled plugins pays for one.
function pathsToWatch(declared: Declared[]): string[] {
  const paths = declared.flatMap(({ source, local }) => {
    if (source?.kind !== 'link') return [linksDir(), lockFile({ local })];
    const { shell } = readManifest(source.path);
    return ['package.json', COMMANDS_FILE, ...shell].map((file) => join(source.path, file));
  });
  // A new build or install of myshell makes this folder anew.
  return [join(packageRoot, 'dist'), ...new Set(paths)];
}

function declaredPlugins(declared: Declared[]): Plugin[] {
  try {
    return withLocks(declared).map(declaredPlugin);
  } catch (error) {
    // What is installed works on without the lock.
    const problem = messageOf(error).replace(/\.$/, '');
    return declared
      .map(declaredPlugin)
      .map((plugin) => (plugin.state === 'absent' ? { ...plugin, state: 'broken', problem } : plugin));
  }
}

function declaredPlugin({ name, wanted, source, locked }: Declared): Plugin {
  const origin = ORIGINS[source?.kind ?? 'npm'];
  if (source?.kind === 'link') return { ...pluginAt(source.path, origin), name };
  if (isActive(name, locked)) return { ...pluginAt(activeRoot(name), origin), name };

  const blank = {
    ...blankManifest(activeRoot(name)),
    name,
    origin,
    version: '',
    words: [],
    shellFunctions: [],
  };
  if (!source) return { ...blank, state: 'broken', problem: `"${wanted.from}" is no package, URL or path` };
  if (!locked) return { ...blank, state: 'absent' };
  const { version, description, functions, shellFunctions, aliases, words } = locked;
  const known = {
    packageName: locked.package,
    version,
    description,
    functions,
    shellFunctions,
    aliases,
    words,
  };
  return { ...blank, ...known, state: 'absent' };
}

function pluginAt(root: string, origin: Plugin['origin']): Plugin {
  const manifest = readManifest(root);
  const state = manifest.problem ? 'broken' : 'on';
  return { ...manifest, origin, state, words: firstWords(manifest.commands), shellFunctions: [] };
}

// The newer copy wins. One of the same version is not worth a download.
function outranks(own: Plugin, bundled: Plugin): boolean {
  const order = compareVersions(own.version, bundled.version);
  return own.origin === 'linked' || order > 0 || (order === 0 && own.state === 'on');
}
