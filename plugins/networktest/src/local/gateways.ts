import { contains, familyOf, scopeOf } from '@myshell/lib/net/address';
import { type Interface, leadsOut, type Route } from './model.js';

export interface Gateway {
  address: string;
  interface: string;
  default: boolean;
  /** The destinations that are sent to it. */
  routes: string[];
  /** The network that it is on, and this machine's address there. Null if it is on no known network. */
  network: string | null;
  from: string | null;
}

/** The gateways of some routes, the default ones first. `all` tells which networks there are. */
export function gatewaysOf(routes: Route[], interfaces: Interface[], all: Route[] = routes): Gateway[] {
  const direct = all.filter((route) => !route.gateway && !leadsOut(route));
  const found = new Map<string, Gateway>();
  for (const route of routes) {
    const { gateway: address, interface: name } = route;
    if (!address) continue;
    const gateway = found.get(`${address} ${name}`) ?? {
      address,
      interface: name,
      default: false,
      routes: [],
      ...place(
        address,
        interfaces.find((candidate) => candidate.name === name),
        direct,
      ),
    };
    gateway.default ||= leadsOut(route);
    gateway.routes.push(route.destination);
    found.set(`${address} ${name}`, gateway);
  }
  return [...found.values()].sort((a, b) => Number(b.default) - Number(a.default));
}

function place(
  gateway: string,
  link: Interface | undefined,
  direct: Route[],
): Pick<Gateway, 'network' | 'from'> {
  const own = (link?.addresses ?? []).filter(({ family }) => family === familyOf(gateway));
  const [near] = own.filter(({ network }) => contains(network, gateway)).sort((a, b) => b.prefix - a.prefix);
  if (near) return { network: near.network, from: near.address };
  // Cloud machines often have a /32, and a route of its own to the gateway.
  const route = direct.find((way) => way.interface === link?.name && contains(way.destination, gateway));
  const from = own.find(({ scope }) => scope === 'global')?.address;
  return route && from ? { network: route.destination, from } : { network: null, from: null };
}

/** The address as a program must be given it: a link-local IPv6 one needs its interface. */
export function dialable({ address, interface: name }: Gateway): string {
  return familyOf(address) === 6 && scopeOf(address) === 'link' ? `${address}%${name}` : address;
}
