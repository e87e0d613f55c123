import { watchPath, type WatchedPath } from '../lib/watch.js';
import { ConfigError } from './file.js';
import { type Layer, readLayer } from './layer.js';
import { mergeAll } from './merge.js';
import { configDir } from './paths.js';
import { type HostSettings, type PluginEntry, SEGMENTS, type Settings } from './schema.js';
import { isMap } from './shape.js';

export { mergeAll };

export const PROMPT_DEFAULTS = { hostColor: 'auto', segments: [...SEGMENTS], git: 'branch' as const };

export interface Config {
  shared: Layer;
  local: Layer;
  /** The two layers merged. `hosts` entries are not applied: the shell matches them when it starts. */
  merged: Settings;
  /** The `hosts` entries in order. These keep their nulls. */
  hosts: [pattern: string, settings: HostSettings][];
  watch: WatchedPath[];
  /** What is amiss in the files, but does not keep them from loading. */
  warnings: string[];
}

export function loadConfig(): Config {
  // The folder's time shows a file that appears.
  const folder = watchPath(configDir());
  const [shared, local] = [readLayer('config'), readLayer('config_local')];
  return configOf(shared, local, [folder, ...shared.watch, ...local.watch]);
}

/** For a command that must work on, and may be the one that mends it. */
export function configUnlessBroken(): Config | undefined {
  try {
    return loadConfig();
  } catch (error) {
    if (error instanceof ConfigError) return undefined;
    throw error;
  }
}

export function configOf(shared: Layer, local: Layer, watch: WatchedPath[] = []): Config {
  const merged = mergeAll([shared.settings, local.settings]);
  const hosts = Object.entries(merged.hosts ?? {}).flatMap(([pattern, entry]): Config['hosts'] =>
    entry ? [[pattern, entry]] : [],
  );
  const warnings = [...shared.files, ...local.files].flatMap((file) => file.warnings);
  return { shared, local, merged, hosts, watch, warnings };
}

export function pluginEntry(config: Config, name: string): PluginEntry {
  const entry = config.merged.plugins?.[name];
  return isMap(entry) ? entry : {};
}

/** The keys of a plugin's entry that are the plugin's own. */
export function pluginSettings(config: Config, name: string): Record<string, unknown> {
  const own = ([key]: [string, unknown]): boolean => !['enabled', 'from', 'version'].includes(key);
  return Object.fromEntries(Object.entries(pluginEntry(config, name)).filter(own));
}
