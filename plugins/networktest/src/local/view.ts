// What `havenet` prints.
import { paint } from '@myshell/lib/color';
import { table } from '@myshell/lib/table';
import { counted, printable } from '@myshell/lib/text';
import type { Sign } from '../probes/gateway.js';
import type { Gateway } from './gateways.js';
import type { Address, Interface } from './model.js';
import type { Picture } from './picture.js';

export interface Network {
  network: string;
  interface: string;
}

export interface ProbedGateway extends Gateway {
  /** Null for one that was not asked. */
  answers: boolean | null;
  by: Sign | null;
}

export interface Report extends Omit<Picture, 'routes'> {
  networks: Network[];
  gateways: ProbedGateway[] | null;
}

const STATE_COLORS = { up: 'green', down: 'red', 'no carrier': 'yellow' } as const;

export function render({ interfaces, networks, gateways, nameServers, upstreamServers }: Report): string[] {
  const upstream =
    upstreamServers.length > 0 ? `systemd-resolved, which asks ${upstreamServers.join(', ')}` : '';
  return [
    ...section('Interfaces', interfaces.flatMap(interfaceRows)),
    ...section(
      'Networks',
      networks.map((found) => [found.network, `on ${printable(found.interface)}`]),
    ),
    ...section('Gateways', gateways?.map(gatewayRow)),
    ...section(
      'Name servers',
      nameServers.map((server) => [server, server === '127.0.0.53' ? upstream : '']),
    ),
  ];
}

function section(title: string, rows: string[][] | undefined): string[] {
  const lines = rows?.length ? table(rows) : [paint('yellow', rows ? 'none' : 'unknown')];
  return [paint('bold', title), ...lines.map((line) => `  ${line}`)];
}

function interfaceRows({ name, state, addresses }: Interface): string[][] {
  const [first = paint('dim', 'no address'), ...others] = addresses.map(addressCell);
  return [
    [printable(name), paint(STATE_COLORS[state], state), first],
    ...others.map((cell) => ['', '', cell]),
  ];
}

function addressCell({ address, prefix, unusable }: Address): string {
  return `${address}/${prefix}${unusable ? paint('yellow', ` (${unusable})`) : ''}`;
}

function gatewayRow(gateway: ProbedGateway): string[] {
  const { address, routes, from, answers, by } = gateway;
  const destinations = routes.length === 1 ? routes.join() : counted(routes.length, 'network');
  const answer = by
    ? paint('green', `answers (${by})`)
    : answers === null
      ? 'not asked'
      : paint('red', 'does not answer');
  return [
    address,
    gateway.default ? 'default' : `for ${destinations}`,
    `on ${printable(gateway.interface)}`,
    from ? `from ${from}` : paint('yellow', 'on no known network'),
    answer,
  ];
}
