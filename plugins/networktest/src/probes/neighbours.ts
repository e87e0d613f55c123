import { outputOf, rowsOf } from '../ask.js';
import type { Gateway } from '../local/gateways.js';
import { kernelFile } from '../local/kernel-files.js';

const COMPLETE = '0x2';

/** Whether the gateway has lately answered ARP or neighbour discovery, which no IP firewall stops. */
export async function isNeighbour(
  { address, interface: name }: Gateway,
  cancelSignal: AbortSignal,
): Promise<boolean> {
  const entries = await outputOf('ip', ['neigh', 'show', 'to', address, 'dev', name], { cancelSignal });
  if (entries !== undefined) return /\bREACHABLE\b/.test(entries);
  if (cancelSignal.aborted) return false;

  const arp = kernelFile('/proc/net/arp');
  if (arp) return rowsOf(arp).some((row) => row[0] === address && row[2] === COMPLETE && row[5] === name);

  const listed = rowsOf((await outputOf('arp', ['-an'], { cancelSignal })) ?? '');
  return listed.some((row) => row[1] === `(${address})` && /^[\da-f]+:/i.test(row[3] ?? ''));
}
