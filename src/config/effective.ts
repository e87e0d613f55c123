// The config as it holds on this host, and which layer gave each value.
import { basename, relative } from 'node:path';
import { tildify } from '../lib/home.js';
import { hostColorFiles, readHostColor } from './host-color.js';
import { matchesHost } from './hosts.js';
import type { Layer } from './layer.js';
import { type Config, mergeAll, PROMPT_DEFAULTS } from './load.js';
import { configDir } from './paths.js';
import { formatKey } from './problems.js';
import type { Settings } from './schema.js';
import { isMap, type KeyPath, valueAt } from './shape.js';

export interface Origin {
  key: string;
  value: unknown;
  layer: string;
}

type Named = [name: string, settings: Settings];

const asWhole = ({ file, settings }: Layer): Named[] => [[basename(file), settings]];

function fileByFile({ files }: Layer): Named[] {
  return files.map(({ file, settings }) => {
    const inside = relative(configDir(), file);
    return [inside.startsWith('../') ? tildify(file) : inside, settings];
  });
}

function layersHere(config: Config, partsOf = asWhole): Named[] {
  const layers: Named[] = [
    ...partsOf(config.shared),
    ...config.hosts
      .filter(([pattern]) => matchesHost(pattern))
      .map(([pattern, settings]): Named => [`hosts: ${pattern}`, settings]),
    ...partsOf(config.local),
  ];
  if (mergeAll(layers.map(([, settings]) => settings)).prompt === false) return layers;
  for (const { file } of hostColorFiles()
    .filter(({ host }) => matchesHost(host))
    .reverse()) {
    const hostColor = readHostColor(file);
    if (hostColor) layers.push([basename(file), { prompt: { hostColor } }]);
  }
  return layers;
}

export function effectiveSettings(config: Config): Settings {
  const merged = mergeAll(layersHere(config).map(([, settings]) => settings));
  const { prompt } = merged;
  return { ...merged, prompt: prompt !== false && { ...PROMPT_DEFAULTS, ...(isMap(prompt) && prompt) } };
}

export function origins(config: Config): Origin[] {
  const layers = layersHere(config, fileByFile).map(([name, settings]) => ({
    name,
    settings: mergeAll([settings]),
  }));
  const visit = (value: unknown, path: KeyPath): Origin[] => {
    if (isMap(value)) return Object.entries(value).flatMap(([key, inner]) => visit(inner, [...path, key]));
    const key = formatKey(path);
    const givers = layers.filter(({ settings }) => valueAt(settings, path) !== undefined);
    if (!Array.isArray(value) || path.length > 1)
      return [{ key, value, layer: givers.at(-1)?.name ?? 'default' }];
    // Each layer has appended to this list, and a null may have dropped its start.
    const items = givers.flatMap(({ name, settings }) =>
      (valueAt(settings, path) as unknown[]).map((item) => ({ key, value: item, layer: name })),
    );
    return items.slice(items.length - value.length);
  };
  return visit(effectiveSettings(config), []);
}
