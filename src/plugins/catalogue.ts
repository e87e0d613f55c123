// Every plugin that this host knows, and the state of each.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Config, pluginEntry } from '../config/load.js';
import { packageRoot } from '../config/paths.js';
import { sight, type Sighting } from '../lib/watch.js';
import { type Manifest, readManifest } from './manifest.js';

export interface Plugin extends Manifest {
  origin: 'bundled';
  state: 'on' | 'off' | 'broken';
}

export interface Catalogue {
  /** By name. Where two want one function name, the earlier has it. */
  plugins: Plugin[];
  /** What it was read from, besides the config. */
  watch: Sighting[];
}

/** Without a config, as when that is broken, each plugin is in its default state. */
export function loadCatalogue(config: Config | undefined): Catalogue {
  // A new build or install of myshell makes this folder anew.
  const watch = [sight(join(packageRoot, 'dist'))];
  const bundled = join(packageRoot, 'plugins');
  const plugins = readdirSync(bundled)
    .sort()
    .map((name): Plugin => {
      const manifest = readManifest(join(bundled, name));
      return { ...manifest, origin: 'bundled', state: stateOf(manifest, config) };
    });
  return { plugins, watch };
}

function stateOf({ name, optional, problem }: Manifest, config: Config | undefined): Plugin['state'] {
  const enabled = (config && pluginEntry(config, name).enabled) ?? !optional;
  if (!enabled) return 'off';
  return problem ? 'broken' : 'on';
}
