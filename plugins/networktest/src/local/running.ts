import { networkInterfaces } from 'node:os';
import { prefixOf } from '@myshell/lib/net/address';
import { kindOf, macOf } from './kernel-files.js';
import { addressOf, type Interface } from './model.js';

/** What Node knows on any platform: the interfaces that are up and have an address. */
export function runningInterfaces(): Interface[] {
  const found = new Map<string, Interface>();
  for (const [label, addresses = []] of Object.entries(listing())) {
    // `eth0:1` is one more address of eth0.
    const name = label.replace(/:.*/, '');
    for (const { address, netmask, mac, internal } of addresses) {
      const known = found.get(name) ?? {
        name,
        state: 'up',
        kind: kindOf(name, internal),
        mac: macOf(mac),
        addresses: [],
      };
      known.addresses.push(addressOf(address, prefixOf(netmask)));
      found.set(name, known);
    }
  }
  return [...found.values()];
}

function listing(): ReturnType<typeof networkInterfaces> {
  try {
    return networkInterfaces();
  } catch {
    // Android and some sandboxes forbid the call.
    return {};
  }
}
