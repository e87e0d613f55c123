import { scopeOf } from '@myshell/lib/net/address';
import { GATEWAY_LIMIT, probeGateway } from '../probes/gateway.js';
import { gatewaysOf } from './gateways.js';
import { type Picture, readPicture } from './picture.js';
import type { Network, ProbedGateway, Report } from './view.js';

/** The local picture, and whether each gateway answers. */
export async function survey(timeout: number, signal: AbortSignal): Promise<Report> {
  const picture = await readPicture();
  const { routes, source, interfaces, ...rest } = picture;
  const probed = gatewaysOf(routes ?? [], interfaces).map(async (gateway, index): Promise<ProbedGateway> => {
    if (index >= GATEWAY_LIMIT) return { ...gateway, answers: null, by: null };
    const by = (await probeGateway(gateway, timeout, signal)) ?? null;
    return { ...gateway, answers: by !== null, by };
  });
  return {
    source,
    interfaces,
    networks: networksOf(picture),
    gateways: routes && (await Promise.all(probed)),
    ...rest,
  };
}

/** What is reached without a gateway. Left out is what every machine has: loopback and fe80::/64. */
function networksOf({ routes, interfaces }: Picture): Network[] {
  const all =
    routes
      ?.filter(({ gateway }) => !gateway)
      .map((route) => ({ network: route.destination, interface: route.interface })) ??
    interfaces.flatMap(({ name, addresses }) =>
      addresses.map(({ network }) => ({ network, interface: name })),
    );
  const telling = all.filter(
    ({ network }) => scopeOf(network.replace(/\/.*/, '')) !== 'host' && !network.startsWith('fe80:'),
  );
  return [...new Map(telling.map((found) => [`${found.network} ${found.interface}`, found])).values()];
}
