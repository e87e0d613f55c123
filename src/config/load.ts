import { sight, type Sighting } from '../lib/watch.js';
import { type Layer, layerFile, readLayer } from './layer.js';
import { configDir } from './paths.js';
import { type HostSettings, type PluginEntry, SEGMENTS, type Settings } from './schema.js';
import { isMap, type KeyPath } from './shape.js';

export const PROMPT_DEFAULTS = { hostColor: 'auto', segments: [...SEGMENTS], git: 'branch' as const };

export interface Config {
  shared: Layer;
  local: Layer;
  /** The two files merged. `hosts` entries are not applied: the shell matches them when it starts. */
  merged: Settings;
  /** The `hosts` entries in order. These keep their nulls. */
  hosts: [pattern: string, settings: HostSettings][];
  watch: Sighting[];
}

export function loadConfig(): Config {
  // The folder's time shows a file that appears.
  const files = [layerFile('config'), layerFile('config_local')]
    .map(sight)
    .filter(({ modified }) => modified);
  const watch = [sight(configDir()), ...files];
  return configOf(readLayer('config'), readLayer('config_local'), watch);
}

export function configOf(shared: Layer, local: Layer, watch: Sighting[] = []): Config {
  const merged = mergeAll([shared.settings, local.settings]);
  const hosts = Object.entries(merged.hosts ?? {}).flatMap(([pattern, entry]): Config['hosts'] =>
    entry ? [[pattern, entry]] : [],
  );
  return { shared, local, merged, hosts, watch };
}

export function mergeAll(layers: Settings[]): Settings {
  return layers.reduce<unknown>((under, over) => merge(under, over, []), {}) as Settings;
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

function merge(under: unknown, over: unknown, path: KeyPath): unknown {
  if (path.length === 2 && path[0] === 'plugins' && typeof over === 'boolean') over = { enabled: over };
  if (path.at(-1) === 'prompt' && over === true && path[0] !== 'plugins' && isMap(under)) return under;
  if (Array.isArray(over)) return appends(path) && Array.isArray(under) ? under.concat(over) : over;
  if (!isMap(over)) return over;

  const result = new Map(isMap(under) ? Object.entries(under) : []);
  for (const [key, value] of Object.entries(over)) {
    // A null inside a hosts entry has its work still to do, when the entry matches.
    if (value === null && !(path[0] === 'hosts' && path.length > 1)) result.delete(key);
    else result.set(key, merge(result.get(key), value, [...path, key]));
  }
  return Object.fromEntries(result);
}

function appends(path: KeyPath): boolean {
  const inLayer = path[0] === 'hosts' ? path.slice(2) : path;
  return inLayer.length === 1 && (inLayer[0] === 'path' || inLayer[0] === 'modules');
}
