// Sends every probe at once, and gathers what comes back.
import { isIP } from 'node:net';
import { firstOf, pause, within } from '@myshell/lib/net/deadline';
import { endpointOf } from '@myshell/lib/net/endpoint';
import { type Lookup, systemLookup } from '@myshell/lib/net/lookup';
import { type Gateway, gatewaysOf } from '../local/gateways.js';
import { waysOut } from '../local/model.js';
import { type Picture, readPicture } from '../local/picture.js';
import { backedLookup, type DnsFindings, probeDns } from '../probes/dns.js';
import { GATEWAY_LIMIT, probeGateway, type Sign } from '../probes/gateway.js';
import { probeInternet, type Reached } from '../probes/internet.js';
import { probeWeb, type Visit } from '../probes/web.js';
import type { Targets } from '../settings.js';

// Once the web has settled the verdict, the other probes have this long to add their part.
const GRACE = 250;

export interface Evidence {
  targets: Targets;
  picture: Picture;
  /** Those of the routes out. */
  gateways: Gateway[];
  gateway: { gateway: Gateway; by: Sign } | undefined;
  internet: Reached | undefined;
  dns: DnsFindings;
  web: Visit;
}

export function gather(targets: Targets, timeout: number, parent: AbortSignal): Promise<Evidence> {
  return within(Infinity, parent, async (signal) => {
    const names = targets.names.length + targets.urls.length;
    const [system, picture] = await Promise.all([systemLookup(signal, names), readPicture()]);
    return probe(targets, picture, system, timeout, signal);
  });
}

async function probe(
  targets: Targets,
  picture: Picture,
  system: Lookup,
  timeout: number,
  parent: AbortSignal,
): Promise<Evidence> {
  const routes = picture.routes ?? [];
  const gateways = gatewaysOf(waysOut(routes), picture.interfaces, routes).slice(0, GATEWAY_LIMIT);

  const probes = await within(timeout, parent, async (signal) => {
    const lookup = backedLookup(system, picture.nameServers, signal);
    const dns = probeDns(targets.names, picture.nameServers, lookup, signal);
    const web = probeWeb(targets.urls, { lookup, signal });
    const internet = probeInternet(targets.addresses, signal);
    const gateway = firstOf(
      gateways.map((asked) =>
        probeGateway(asked, timeout, signal).then((by) => by && { gateway: asked, by }),
      ),
    );
    const all = Promise.all([gateway, internet, dns, web]);
    const settled = web.then(async (visit) => {
      if (visit.outcome === 'silent') return all;
      if (!usedNames(visit)) await dns;
      return pause(GRACE, signal);
    });
    await Promise.race([all, settled]);
    // Wrapped, so that leaving this function ends the probes that are still out.
    return { all };
  });
  const [gateway, internet, dns, web] = await probes.all;
  return { targets, picture, gateways, gateway, internet, dns, web };
}

/** Whether an answer to this visit shows that names can be looked up, here or by the proxy. */
export function usedNames({ url, proxy }: Visit): boolean {
  return proxy !== undefined || !isIP(endpointOf(url).host);
}
