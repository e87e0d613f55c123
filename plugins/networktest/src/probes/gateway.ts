import { familyOf } from '@myshell/lib/net/address';
import { knock } from '@myshell/lib/net/connect';
import { firstOf, pause, within } from '@myshell/lib/net/deadline';
import { ping } from '@myshell/lib/net/ping';
import { outputOf } from '../ask.js';
import { dialable, type Gateway } from '../local/gateways.js';
import { isNeighbour } from './neighbours.js';

export type Sign = 'ping' | 'tcp' | 'neighbour table' | 'nmap';

/** How many gateways are asked at most. Each costs a few processes. */
export const GATEWAY_LIMIT = 16;

const PORTS = [53, 80, 443];
const NMAP_PORTS = '22,23,179,8080,8291,8443';

/** The first sign of life from a gateway. */
export function probeGateway(
  gateway: Gateway,
  timeout: number,
  parent: AbortSignal,
): Promise<Sign | undefined> {
  const address = dialable(gateway);
  return within(timeout, parent, (signal) =>
    firstOf<Sign>([
      ping(address, signal).then(({ reply }) => reply === 'answered' && 'ping'),
      ...PORTS.map((port) => knock(address, port, signal).then((reply) => reply && 'tcp')),
      watchNeighbours(gateway, signal).then((seen) => seen && 'neighbour table'),
      scan(address, signal).then((seen) => seen && 'nmap'),
    ]),
  );
}

/** The other probes make the kernel look for the gateway; this sees whether it was found. */
async function watchNeighbours(gateway: Gateway, signal: AbortSignal): Promise<boolean> {
  for (let delay = 50; await pause(delay, signal); delay = 300) {
    if (await isNeighbour(gateway, signal)) return true;
  }
  return false;
}

/** nmap is slow to start, so it is spared where a quicker probe gets through. As root it uses ARP. */
async function scan(address: string, signal: AbortSignal): Promise<boolean> {
  if (!(await pause(200, signal))) return false;
  const family = familyOf(address) === 6 ? ['-6'] : [];
  const args = [...family, '-sn', '-n', `-PS${NMAP_PORTS}`, '-oG', '-', address];
  return /Status: Up/.test((await outputOf('nmap', args, { cancelSignal: signal })) ?? '');
}
