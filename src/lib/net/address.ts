// Arithmetic on IPv4 and IPv6 addresses.
import { isIP, isIPv4, isIPv6, SocketAddress } from 'node:net';

export type Family = 4 | 6;

export function familyOf(address: string): Family {
  return address.includes(':') ? 6 : 4;
}

export function widthOf(address: string): number {
  return familyOf(address) === 4 ? 32 : 128;
}

export function toNumber(address: string): bigint {
  if (isIPv4(address)) return address.split('.').reduce((sum, part) => (sum << 8n) + BigInt(part), 0n);
  // The URL parser rewrites a dotted tail as two groups.
  const plain = new URL(`http://[${address.replace(/%.*/, '')}]`).hostname.slice(1, -1);
  const [head = [], tail = []] = plain.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return groups.reduce((sum, group) => (sum << 16n) + BigInt(`0x${group}`), 0n);
}

export function fromNumber(value: bigint, family: Family): string {
  if (family === 4) return [24n, 16n, 8n, 0n].map((shift) => (value >> shift) & 255n).join('.');
  const digits = value.toString(16).padStart(32, '0');
  return new SocketAddress({ address: digits.replace(/.{4}(?!$)/g, '$&:'), family: 'ipv6' }).address;
}

/** `192.0.2.0/24` for 192.0.2.7 and 24. */
export function networkOf(address: string, prefix: number): string {
  const hostBits = BigInt(widthOf(address) - prefix);
  return `${fromNumber((toNumber(address) >> hostBits) << hostBits, familyOf(address))}/${prefix}`;
}

/** Whether an address lies in `192.0.2.0/24`, or is the lone address given. What is malformed holds none. */
export function contains(network: string, address: string): boolean {
  const [base = '', digits] = network.split('/');
  if (!isIP(base) || !isIP(address) || isIPv6(base) !== isIPv6(address)) return false;
  const hostBits = widthOf(base) - Number(digits ?? widthOf(base));
  if (!Number.isInteger(hostBits) || hostBits < 0 || digits === '') return false;
  return toNumber(base) >> BigInt(hostBits) === toNumber(address) >> BigInt(hostBits);
}

/** 24 for 255.255.255.0. */
export function prefixOf(mask: string): number {
  return toNumber(mask).toString(2).replaceAll('0', '').length;
}

/** How far an address is good: on this machine, on one link, or beyond. */
export function scopeOf(address: string): 'host' | 'link' | 'global' {
  if (contains('127.0.0.0/8', address) || contains('::1', address)) return 'host';
  return contains('169.254.0.0/16', address) || contains('fe80::/10', address) ? 'link' : 'global';
}
