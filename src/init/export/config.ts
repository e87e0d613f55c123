// The config as another host may see it.
import { pieces } from '../../config/expand.js';
import { type Config, mergeAll } from '../../config/load.js';
import type { HostSettings } from '../../config/schema.js';
import { tildify } from '../../lib/home.js';

/** Without the local layer, and without the variables of `env` that are not `named`. */
export function portableConfig(config: Config, named: string[]): Config {
  const known = [config.merged, ...config.hosts.map(([, layer]) => layer)].flatMap(({ env }) =>
    Object.keys(env ?? {}),
  );
  const behind = new Set(known.filter((name) => !named.includes(name) && name !== 'HOME'));

  const shared = mergeAll([config.shared.settings]);
  const hosts = Object.entries(shared.hosts ?? {}).flatMap(([pattern, entry]): Config['hosts'] =>
    entry ? [[pattern, portable(entry, named, behind)]] : [],
  );
  const settings = { ...portable(shared, named, behind), hosts: Object.fromEntries(hosts) };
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
  // Without its variable, `$GOPATH/bin` would put /bin in front.
  const stands = (dir: string): boolean =>
    !pieces(dir).some((piece) => 'variable' in piece && behind.has(piece.variable));
  return {
    ...layer,
    env: layer.env && Object.fromEntries(env),
    path: layer.path && layer.path.filter(stands).map(tildify),
  };
}
