// A layer is `config` or `config_local`, with the files that it imports.
import { existsSync, lstatSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { unlessMissing } from '../lib/errors.js';
import { watchPath, type WatchedPath } from '../lib/watch.js';
import { assertReadable, Explorer, EXTENSIONS } from './explorer.js';
import { type ConfigFile, parseFile } from './file.js';
import { mergeAll } from './merge.js';
import { configDir } from './paths.js';
import type { Settings } from './schema.js';

export const LAYERS = ['config', 'config_local'] as const;
export type LayerName = (typeof LAYERS)[number];

export interface Layer {
  /** The file that commands edit. */
  file: string;
  /** Those of all its files, merged. */
  settings: Settings;
  /** The imported files in the order in which they merge, and then its own. */
  files: ConfigFile[];
  watch: WatchedPath[];
}

/** The file that holds a layer, or the one that would. */
export function layerFile(name: LayerName): string {
  const candidates = EXTENSIONS.map((extension) => join(configDir(), name + extension));
  return candidates.find((file) => existsSync(file)) ?? join(configDir(), `${name}.yaml`);
}

/** Files that look meant for a layer but are not read: `config.YAML`, `config.yaml.txt`, or a second one. */
export function unreadFiles(): { file: string; instead: string }[] {
  const present = unlessMissing(() => readdirSync(configDir())) ?? [];
  // Where names ignore case, config.YAML is read.
  const inode = (file: string): number | undefined => unlessMissing(() => lstatSync(file).ino);
  return LAYERS.flatMap((name) => {
    const lookalike = new RegExp(`^${name.replace('_', '[-_.]')}\\.(ya?ml|json)(\\.txt)?$`, 'i');
    return present
      .filter((file) => lookalike.test(file))
      .map((file) => ({ file: join(configDir(), file), instead: layerFile(name) }))
      .filter(({ file, instead }) => inode(file) !== inode(instead));
  });
}

export function readLayer(name: LayerName): Layer {
  const file = layerFile(name);
  const seen = watchPath(file);
  unlessMissing(() => assertReadable(file));
  const explorer = new Explorer();
  const found = explorer.search(configDir(), name);
  const files = found.length > 0 ? found : [parseFile(file, '')];
  return layerOf(file, files, seen.modified ? [seen, ...explorer.watch] : []);
}

/** The layer as it would be with this text in its file. */
export function parseLayer(file: string, text: string): Layer {
  const explorer = new Explorer();
  return layerOf(file, explorer.follow(parseFile(file, text)), explorer.watch);
}

function layerOf(file: string, files: ConfigFile[], watch: WatchedPath[]): Layer {
  const all = files.map(({ settings }) => settings);
  // Nothing lies under the shared layer, so its nulls have done their work among its own files.
  const keepNulls = basename(file).startsWith('config_local');
  const settings = { ...(all.length === 1 ? all[0] : mergeAll(all, { keepNulls })) };
  delete settings.$import;
  return { file, settings, files, watch };
}
