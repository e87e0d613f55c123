// An index of which plugin owns which word, so that a call reads neither config nor manifests.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { configDir, machineDir, packageRoot } from '../config/paths.js';
import { isUnchanged, type WatchedPath } from '../lib/watch.js';
import type { Plugin } from './catalogue.js';

const FIELDS = [
  'name',
  'version',
  'description',
  'root',
  'state',
  'problem',
  'functions',
  'shellFunctions',
  'hooks',
  'words',
] as const;

export type Route = Pick<Plugin, (typeof FIELDS)[number]>;

interface Index {
  builtFor: string;
  watch: WatchedPath[];
  routes: Route[];
}

const indexFile = (): string => join(machineDir(), 'routes.json');
const builtFor = (): string => [packageRoot, configDir(), process.version].join('\0');

/** Plugins that can run come first. */
export async function currentRoutes(): Promise<Route[]> {
  const index = readIndex();
  if (index?.watch.every(isUnchanged)) return index.routes;

  const [{ loadConfig }, { loadCatalogue }] = await Promise.all([
    import('../config/load.js'),
    import('./catalogue.js'),
  ]);
  let config;
  try {
    config = loadConfig();
  } catch {
    // A tool that reads no settings works on. The others report the fault themselves.
    return index?.routes ?? routesOf(loadCatalogue(undefined).plugins);
  }
  const { plugins, watch } = loadCatalogue(config);
  await saveRoutes(plugins, [...config.watch, ...watch]);
  return routesOf(plugins);
}

/** The index only saves time, so a home that cannot take it is no error. */
export async function saveRoutes(plugins: Plugin[], watch: WatchedPath[]): Promise<void> {
  const [{ writeAtomic }, { isForeign }] = await Promise.all([
    import('../lib/atomic.js'),
    import('../lib/home.js'),
  ]);
  const index: Index = { builtFor: builtFor(), watch, routes: routesOf(plugins) };
  try {
    if (!isForeign(machineDir())) writeAtomic(indexFile(), JSON.stringify(index), { durable: false });
  } catch {
    return;
  }
}

function readIndex(): Index | undefined {
  try {
    const index = JSON.parse(readFileSync(indexFile(), 'utf8')) as Index;
    return index.builtFor === builtFor() ? index : undefined;
  } catch {
    return undefined;
  }
}

function routesOf(plugins: Plugin[]): Route[] {
  const canRun = ({ state }: Plugin): number => Number(state === 'on' || state === 'absent');
  return plugins
    .toSorted((a, b) => canRun(b) - canRun(a))
    .map((plugin) => Object.fromEntries(FIELDS.map((field) => [field, plugin[field]])) as Route);
}
