// Targets from dt's host file.
import { tildify } from '@myshell/lib/home';
import { destinationOf, type Host } from '@myshell/lib/hosts/address';
import { loadInventory, noteGuess } from '@myshell/lib/hosts/inventory';
import { Selector } from '@myshell/lib/hosts/pattern';
import { foldRanges } from '@myshell/lib/hosts/ranges';
import { formatEndpoint } from '@myshell/lib/net/endpoint';
import { readDirectives, sshSettings } from '@myshell/lib/ssh-config';
import { warn } from '@myshell/lib/warn';
import { UsageError } from '@myshell/sdk';
import pLimit from 'p-limit';
import { type Pattern, type Target, TARGET_LIMIT } from './targets.js';

interface Chosen {
  host: Host;
  port: number | undefined;
}

/** Replaces each pattern by its hosts. Where the file was named, so are `all` and the names that it lists. */
export async function withListedHosts(
  entries: (Target | Pattern)[],
  db: string | undefined,
): Promise<Target[]> {
  const inventory = await loadInventory({ db, sshConfig: undefined });
  noteGuess(inventory);
  const selector = new Selector({ hosts: inventory.hosts });

  const choose = (entry: Target | Pattern): (Target | Chosen)[] => {
    const [, pattern = entry.label, digits] = /^(.+[^:]):(\d+)$/.exec(entry.label) ?? [];
    const isListed = db !== undefined && (pattern === 'all' || selector.named(pattern).length > 0);
    if (entry.kind !== 'pattern' && !isListed) return [entry];
    const port = digits === undefined ? undefined : Number(digits);
    if (port === 0 || (port ?? 1) > 65_535)
      throw new UsageError(`Expected a port from 1 to 65535, but got "${entry.label}".`);
    const hosts = selector.select(pattern);
    if (hosts.length === 0)
      throw new UsageError(`No host of ${tildify(inventory.file)} matches "${pattern}".`);
    return hosts.map((host) => ({ host, port: port ?? host.port }));
  };

  const chosen = entries.flatMap(choose);
  if (chosen.length > TARGET_LIMIT) throw new UsageError(`Expected at most ${TARGET_LIMIT} targets.`);
  const hidden = chosen.flatMap((entry) => ('kind' in entry || !entry.host.proxy ? [] : entry.host.name));
  if (hidden.length > 0)
    warn(`Checked from here, and not through the proxy as "dt ping" does: ${foldRanges(hidden).join(',')}`);
  const addressOf = addressFinder();
  const targets = await Promise.all(
    chosen.map(async (entry) => ('kind' in entry ? entry : targetOf(entry, await addressOf(entry.host)))),
  );
  return [...new Map(targets.map((target) => [target.label, target])).values()];
}

function targetOf({ host: { name }, port }: Chosen, host: string): Target {
  if (port === undefined) return { label: name, kind: 'host', host };
  return { label: formatEndpoint({ host: name, port }), kind: 'tcp', host, port };
}

/** A name in the host file may be an alias of the ssh config. Only then is ssh asked, which takes a process. */
function addressFinder(): (host: Host) => Promise<string> {
  const hasAliases = readDirectives().some(({ keyword }) => keyword === 'hostname');
  const limit = pLimit(8);
  return async (host) => {
    if (host.obstacle !== undefined) throw new UsageError(`${host.name} cannot be checked: ${host.obstacle}`);
    const name = destinationOf(host);
    return hasAliases ? ((await limit(sshSettings, { host: name })).get('hostname') ?? name) : name;
  };
}
