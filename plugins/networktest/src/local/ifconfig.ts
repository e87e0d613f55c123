// `ifconfig -a`, as net-tools, BusyBox, macOS and the BSDs print it.
import { isIP } from 'node:net';
import { fromNumber, prefixOf, widthOf } from '@myshell/lib/net/address';
import { kindOf, macOf } from './kernel-files.js';
import { type Address, addressOf, type Interface } from './model.js';

export function parseIfconfig(text: string): Interface[] {
  const found = new Map<string, Interface>();
  for (const block of text.split(/^(?=\S)/m)) {
    const name = /^([^\s:]+)\S*\s+(?:flags=|Link encap)/.exec(block)?.[1];
    if (!name) continue;
    const addresses = block.split('\n').flatMap((line) => parseAddress(line) ?? []);
    // `eth0:1` is one more address of eth0.
    const known = found.get(name);
    if (known) known.addresses.push(...addresses);
    else found.set(name, { name, ...parseLink(name, block), addresses });
  }
  return [...found.values()];
}

function parseLink(name: string, block: string): Pick<Interface, 'state' | 'kind' | 'mac'> {
  const flags = (/<(.*?)>/.exec(/flags=.*/.exec(block)?.[0] ?? '') ?? /^(.*) MTU:/m.exec(block))?.[1] ?? '';
  const isIdle = !flags.includes('RUNNING') || /status: (inactive|no carrier|no network)/.test(block);
  return {
    state: /\bUP\b/.test(flags) ? (isIdle ? 'no carrier' : 'up') : 'down',
    kind: kindOf(name, flags.includes('LOOPBACK')),
    mac: macOf(/\b(?:ether|HWaddr|lladdr|address:) (\S+)/.exec(block)?.[1]),
  };
}

function parseAddress(line: string): Address | undefined {
  const address = /^\s+inet6? (?:addr: ?|alias )?([\da-f.:]+)/.exec(line)?.[1] ?? '';
  if (!isIP(address)) return undefined;
  const digits = /(?:prefixlen |\/)(\d+)/.exec(line)?.[1];
  const mask = /(?:netmask |Mask:)(\S+)/.exec(line)?.[1];
  const prefix = digits ? Number(digits) : mask ? prefixOf(dotted(mask)) : widthOf(address);
  const peer = /(?:destination |P-t-P:|--> )([\da-f.:]+)/.exec(line)?.[1];
  const unusable = /\bduplicated\b/.test(line)
    ? 'duplicate'
    : /\btentative\b/.test(line)
      ? 'tentative'
      : undefined;
  return { ...addressOf(address, prefix, isIP(peer ?? '') ? peer : address), ...(unusable && { unusable }) };
}

function dotted(mask: string): string {
  return isIP(mask)
    ? mask
    : fromNumber(BigInt(`0x${/^(?:0x)?([\da-f]+)$/.exec(mask)?.[1] ?? 'ffffffff'}`), 4);
}
