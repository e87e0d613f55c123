import { type Family, familyOf, networkOf, scopeOf } from '@myshell/lib/net/address';

export interface Address {
  address: string;
  prefix: number;
  family: Family;
  network: string;
  scope: 'host' | 'link' | 'global';
  /** An IPv6 address that is still being checked, or that another machine has. */
  unusable?: 'tentative' | 'duplicate';
}

export interface Interface {
  name: string;
  state: 'up' | 'down' | 'no carrier';
  kind: 'loopback' | 'hardware' | 'virtual';
  mac: string | null;
  addresses: Address[];
}

export interface Route {
  /** `0.0.0.0/0` or `::/0` for a default route. */
  destination: string;
  /** Null where the destination is on the link itself. */
  gateway: string | null;
  interface: string;
  metric: number;
  table: string;
}

export interface Tables {
  interfaces: Interface[];
  /** Null where nothing on this machine could list them. */
  routes: Route[] | null;
}

/** On a point-to-point link, the prefix belongs to the peer. */
export function addressOf(address: string, prefix: number, peer = address): Address {
  return {
    address,
    prefix,
    family: familyOf(address),
    network: networkOf(peer, prefix),
    scope: scopeOf(address),
  };
}

/** A default route, or what stands in for one: a VPN's two halves, or all of global IPv6. */
export function leadsOut({ destination }: Route): boolean {
  return /\/[01]$/.test(destination) || destination === '2000::/3';
}

export function isMulticast({ destination }: Route): boolean {
  return /^(ff[\da-f]{2}:|22[4-9]\.|23\d\.|255\.)/.test(destination);
}

/** The routes out that are in use: in each table, those that no other of their kind undercuts. */
export function waysOut(routes: Route[]): Route[] {
  const all = routes.filter(leadsOut);
  const least = new Map<string, number>();
  const kindOf = (route: Route): string => `${route.table} ${route.destination}`;
  for (const route of all)
    least.set(kindOf(route), Math.min(route.metric, least.get(kindOf(route)) ?? Infinity));
  return all.filter((route) => route.metric === least.get(kindOf(route)));
}
