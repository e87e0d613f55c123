// iproute2's JSON.
import { type Family, widthOf } from '@myshell/lib/net/address';
import { outputOf } from '../ask.js';
import { kindOf, macOf } from './kernel-files.js';
import { type Address, addressOf, type Interface, type Route, type Tables } from './model.js';

interface IpAddress {
  family?: string;
  local: string;
  address?: string;
  prefixlen: number;
  tentative?: boolean;
  dadfailed?: boolean;
}

interface IpLink {
  ifname: string;
  flags: string[];
  address?: string;
  addr_info?: IpAddress[];
}

interface IpHop {
  gateway?: string;
  via?: { host: string };
  dev?: string;
}

interface IpRoute extends IpHop {
  type?: string;
  dst: string;
  metric?: number;
  table?: string;
  nexthops?: IpHop[];
}

/** Undefined without `ip`, or with one that has no JSON: BusyBox's, or iproute2 before 4.17. */
export async function fromIp(): Promise<Tables | undefined> {
  const [links, v4, v6] = await Promise.all([
    list<IpLink>('address', 'show'),
    list<IpRoute>('-4', 'route', 'show', 'table', 'all'),
    list<IpRoute>('-6', 'route', 'show', 'table', 'all'),
  ]);
  if (!links || !v4) return undefined;
  return { interfaces: links.map(toInterface), routes: [...toRoutes(v4, 4), ...toRoutes(v6 ?? [], 6)] };
}

async function list<T>(...args: string[]): Promise<T[] | undefined> {
  try {
    return JSON.parse((await outputOf('ip', ['-json', ...args])) ?? '') as T[];
  } catch {
    return undefined;
  }
}

function toInterface({ ifname: name, flags, address, addr_info: addresses = [] }: IpLink): Interface {
  // LOWER_UP goes with the cable. The kernel may take a second more to say NO-CARRIER.
  const isIdle = flags.includes('NO-CARRIER') || !flags.includes('LOWER_UP');
  return {
    name,
    state: !flags.includes('UP') ? 'down' : isIdle ? 'no carrier' : 'up',
    kind: kindOf(name, flags.includes('LOOPBACK')),
    mac: macOf(address),
    addresses: addresses.filter(({ family }) => family?.startsWith('inet')).map(toAddress),
  };
}

function toAddress({ local, prefixlen, address: peer, tentative, dadfailed }: IpAddress): Address {
  const unusable = dadfailed ? 'duplicate' : tentative ? 'tentative' : undefined;
  return { ...addressOf(local, prefixlen, peer), ...(unusable && { unusable }) };
}

function toRoutes(routes: IpRoute[], family: Family): Route[] {
  return routes
    .filter(({ type = 'unicast' }) => type === 'unicast')
    .flatMap((route) => {
      const { dst, metric = 0, table = 'main', nexthops = [route] } = route;
      const named = dst === 'default' ? (family === 4 ? '0.0.0.0/0' : '::/0') : dst;
      const destination = named.includes('/') ? named : `${named}/${widthOf(named)}`;
      return nexthops.map(({ gateway, via, dev = '' }) => ({
        destination,
        gateway: gateway ?? via?.host ?? null,
        interface: dev,
        metric,
        table,
      }));
    });
}
