// `netstat -rn`, as net-tools, BusyBox, macOS and the BSDs print it.
import { isIP } from 'node:net';
import { networkOf, prefixOf, widthOf } from '@myshell/lib/net/address';
import { rowsOf } from '../ask.js';
import type { Route } from './model.js';

// Rejecting and local routes; and on the BSDs, neighbours and copies of other routes.
const NOT_A_WAY = /[!nRBLW]/;

export function parseNetstat(text: string): Route[] {
  const routes: Route[] = [];
  let titles: string[] = [];
  let isIpv6 = false;
  for (const row of rowsOf(text.replace('Next Hop', 'Gateway'))) {
    const heading = row.join(' ');
    if (/^(Internet6?:|Kernel IP)/.test(heading)) isIpv6 = heading.includes('6');
    else if (row[0] === 'Destination') titles = row;
    else {
      const route = toRoute((title) => row[titles.findIndex((name) => title.test(name))], isIpv6);
      if (route) routes.push(route);
    }
  }
  return routes;
}

function toRoute(cell: (title: RegExp) => string | undefined, isIpv6: boolean): Route | undefined {
  const [flags = '', name] = [cell(/^Flag/), cell(/^(Iface|If|Netif|Interface)$/)];
  if (!name || name === '*' || !flags.includes('U') || NOT_A_WAY.test(flags)) return undefined;
  const destination = toNetwork(cell(/^Destination$/) ?? '', cell(/^Genmask$/), isIpv6);
  const hop = cell(/^Gateway$/)?.replace(/%.*/, '') ?? '';
  // macOS gives each of its idle tunnels a default route through this address of no one.
  if (!destination || hop === 'fe80::') return undefined;
  const gateway = flags.includes('G') && isIP(hop) && /[^0.:]/.test(hop) ? hop : null;
  return { destination, gateway, interface: name, metric: Number(cell(/^(Met|Prio)/)) || 0, table: 'main' };
}

function toNetwork(text: string, mask: string | undefined, isIpv6: boolean): string | undefined {
  if (text === 'default') return isIpv6 ? '::/0' : '0.0.0.0/0';
  const [base = '', digits] = text.replace(/%[^/]*|[[\]]/g, '').split('/');
  // macOS leaves out trailing zeros, and the prefix too where they imply it: `192.168.1`.
  const parts = base.split('.');
  const address = isIpv6 ? base : [...parts, '0', '0', '0'].slice(0, 4).join('.');
  if (!isIP(address) || (mask !== undefined && !isIP(mask))) return undefined;
  const implied = mask ? prefixOf(mask) : isIpv6 ? widthOf(address) : 8 * parts.length;
  const prefix = digits ? Number(digits) : implied;
  return /^\d+$/.test(`${prefix}`) && prefix <= widthOf(address) ? networkOf(address, prefix) : undefined;
}
