import { matchesHostPattern } from '../lib/host-pattern.js';
import { hostName } from './paths.js';
import type { Config } from './load.js';
import type { HostSettings } from './schema.js';

/** One value of a setting. The first case whose pattern matches the host holds; the last has no pattern. */
export interface Case<T> {
  pattern?: string;
  value: T | null;
}

/** How a setting depends on the host. `pick` gives null where a layer removes it, undefined where it is silent. */
export function casesOf<T>(config: Config, pick: (layer: HostSettings) => T | null | undefined): Case<T>[] {
  const local = pick(config.local.settings);
  if (local !== undefined) return [{ value: local }];
  const cases = config.hosts.flatMap(([pattern, settings]) => {
    const value = pick(settings);
    return value === undefined ? [] : [{ pattern, value }];
  });
  return [...cases.reverse(), { value: pick(config.shared.settings) ?? null }];
}

/** The cases of each name in a map such as `env`, in the order in which the names first appear. */
export function casesByName<T>(
  config: Config,
  mapOf: (layer: HostSettings) => Record<string, T | null> | null | undefined,
): Map<string, Case<T>[]> {
  // Asking every entry of `hosts` about every name would take time by their product.
  const speaking = new Map<string, number[]>();
  const clearing: number[] = [];
  const layers = [config.shared.settings, ...config.hosts.map(([, layer]) => layer), config.local.settings];
  for (const [index, map] of layers.map(mapOf).entries()) {
    if (map === null) clearing.push(index);
    for (const name of Object.keys(map ?? {})) {
      const indexes = speaking.get(name) ?? [];
      indexes.push(index);
      speaking.set(name, indexes);
    }
  }
  const casesFor = (name: string, indexes: number[]): Case<T>[] => {
    const relevant = [...indexes, ...clearing].sort((a, b) => a - b);
    // The first layer and the last are the two files.
    const hosts = relevant.flatMap((index) => (index > 0 ? config.hosts.slice(index - 1, index) : []));
    return casesOf({ ...config, hosts }, (layer) => {
      const map = mapOf(layer);
      return map && (Object.hasOwn(map, name) ? map[name] : undefined);
    });
  };
  return new Map([...speaking].map(([name, indexes]) => [name, casesFor(name, indexes)]));
}

/** Whether a `hosts` pattern holds here. A case without one holds everywhere. */
export function matchesHost(pattern: string | undefined, host: string = hostName()): boolean {
  return pattern === undefined || matchesHostPattern(pattern, host);
}

export function valueHere<T>(cases: Case<T>[]): T | null {
  return cases.find(({ pattern }) => matchesHost(pattern))?.value ?? null;
}
