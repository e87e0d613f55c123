// The config as another host may see it.
import { pieces } from '../../config/expand.js';
import { type Config, mergeAll } from '../../config/load.js';
import type { DirEntry, HostSettings } from '../../config/schema.js';
import { tildify } from '../../lib/home.js';

/** Without the local layer, and without the variables of `env` that are not `named`. */
export function portableConfig(config: Config, named: string[]): Config {
  const layers = [config.merged, ...config.hosts.map(([, layer]) => layer)];
  const known = layers.flatMap(({ env }) => Object.keys(env ?? {}));
  const behind = new Set(known.filter((name) => !named.includes(name) && name !== 'HOME'));

  const shared = mergeAll([config.shared.settings]);
  const hosts = Object.entries(shared.hosts ?? {}).flatMap(([pattern, entry]): Config['hosts'] =>
    entry ? [[pattern, portable(entry, named, behind)]] : [],
  );
  const dirs = Object.entries(shared.dirs ?? {}).flatMap(([folder, entry]): [string, DirEntry][] => {
    if (!entry || !stands(folder, behind)) return [];
    const own = Object.keys(entry.env ?? {}).filter((name) => !named.includes(name) && name !== 'HOME');
    return [[tildify(folder), portable(entry, named, new Set([...behind, ...own]))]];
  });
  const settings = {
    ...portable(shared, named, behind),
    hosts: Object.fromEntries(hosts),
    dirs: Object.fromEntries(dirs),
  };
  return {
    ...config,
    shared: { ...config.shared, settings },
    local: { ...config.local, settings: {} },
    merged: settings,
    hosts,
  };
}

function portable<T extends HostSettings>(layer: T, named: string[], behind: Set<string>): T {
  const env = Object.entries(layer.env ?? {})
    .filter(([name]) => named.includes(name))
    .map(([name, value]) => [name, typeof value === 'string' ? tildify(value) : value] as const);
  return {
    ...layer,
    env: layer.env && Object.fromEntries(env),
    path: layer.path && layer.path.filter((dir) => stands(dir, behind)).map(tildify),
  };
}

// Without its variable, `$GOPATH/bin` would be /bin.
function stands(dir: string, behind: Set<string>): boolean {
  return !pieces(dir).some((piece) => 'variable' in piece && behind.has(piece.variable));
}
