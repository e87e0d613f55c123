// Linux's own tables, for a machine without `ip`.
import { endianness } from 'node:os';
import { contains, fromNumber, prefixOf } from '@myshell/lib/net/address';
import { rowsOf } from '../ask.js';
import { kernelFile, kindOf, macOf } from './kernel-files.js';
import { type Address, addressOf, type Interface, type Route, type Tables } from './model.js';
import { runningInterfaces } from './running.js';

const ROUTE = { up: 0x1, reject: 0x200, anycast: 0x10_0000, cache: 0x100_0000, local: 0x8000_0000 };
const ADDRESS = { duplicate: 0x08, tentative: 0x40 };

const hex = (digits = ''): number => Number.parseInt(digits, 16);
const ipv6 = (digits = ''): string => fromNumber(BigInt(`0x${digits}`), 6);

function ipv4(digits = ''): string {
  const bytes = Buffer.from(digits, 'hex');
  return (endianness() === 'LE' ? bytes.reverse() : bytes).join('.');
}

function areHex(length: number, ...words: (string | undefined)[]): boolean {
  return words.every((word = '') => word.length === length && /^[\da-f]+$/i.test(word));
}

function isForwarding(flags: number): boolean {
  return Boolean(flags & ROUTE.up) && !(flags & (ROUTE.reject | ROUTE.anycast | ROUTE.cache | ROUTE.local));
}

export function parseRoute(text: string): Route[] {
  return rowsOf(text)
    .filter((row) => row[0] !== '*' && areHex(8, row[1], row[2], row[7]) && isForwarding(hex(row[3])))
    .map(([name = '', destination, gateway, , , , metric, mask]) => ({
      destination: `${ipv4(destination)}/${prefixOf(ipv4(mask))}`,
      gateway: hex(gateway) ? ipv4(gateway) : null,
      interface: name,
      metric: Number(metric),
      table: 'main',
    }));
}

export function parseIpv6Route(text: string): Route[] {
  return rowsOf(text)
    .filter((row) => row.length === 10 && areHex(32, row[0], row[4]) && isForwarding(hex(row[8])))
    .map(([destination, prefix, , , gateway, metric, , , , name = '']) => ({
      destination: `${ipv6(destination)}/${hex(prefix)}`,
      gateway: hex(gateway) ? ipv6(gateway) : null,
      interface: name,
      metric: hex(metric),
      table: 'main',
    }));
}

export function fromProc(): Tables | undefined {
  const [devices, v4] = [kernelFile('/proc/net/dev'), kernelFile('/proc/net/route')];
  if (!devices || v4 === undefined) return undefined;
  const routes = [...parseRoute(v4), ...parseIpv6Route(kernelFile('/proc/net/ipv6_route') ?? '')];
  const running = new Map(runningInterfaces().map((found) => [found.name, found]));
  const interfaces = new Map(
    [...devices.matchAll(/^ *([^\s:]+):/gm)].map(([, name = '']) => [
      name,
      describe(name, running.get(name)),
    ]),
  );
  for (const [name, address] of [...idleIpv4(routes, [...running.values()]), ...allIpv6()]) {
    interfaces.get(name)?.addresses.push(address);
  }
  return { interfaces: [...interfaces.values()], routes };
}

function describe(name: string, running: Interface | undefined): Interface {
  if (running) return { ...running, addresses: running.addresses.filter(({ family }) => family === 4) };
  const read = (file: string): string | undefined => kernelFile(`/sys/class/net/${name}/${file}`)?.trim();
  const isIdle = /down|dormant/.test(read('operstate') ?? '');
  const state = hex(read('flags')) & 1 ? (isIdle ? 'no carrier' : 'up') : 'down';
  return { name, state, kind: kindOf(name, name === 'lo'), mac: macOf(read('address')), addresses: [] };
}

/** Node lists no interface that lacks a carrier. The kernel's own list has no names, but the routes do. */
function idleIpv4(routes: Route[], running: Interface[]): [string, Address][] {
  const trie = kernelFile('/proc/net/fib_trie') ?? '';
  const own = new Set([...trie.matchAll(/-- (\S+)\n +\/32 host LOCAL/g)].map(([, address = '']) => address));
  for (const { address } of running.flatMap(({ addresses }) => addresses)) own.delete(address);
  const direct = routes.filter(({ gateway, destination }) => !gateway && !destination.endsWith('/0'));
  return [...own].flatMap((address): [string, Address][] => {
    const route = direct.find(({ destination }) => contains(destination, address));
    return route ? [[route.interface, addressOf(address, Number(route.destination.split('/')[1]))]] : [];
  });
}

function allIpv6(): [string, Address][] {
  return rowsOf(kernelFile('/proc/net/if_inet6') ?? '')
    .filter((row) => row.length === 6 && areHex(32, row[0]))
    .map(([address, , prefix, , flags, name = '']) => {
      const unusable = (['duplicate', 'tentative'] as const).find((fault) => hex(flags) & ADDRESS[fault]);
      return [name, { ...addressOf(ipv6(address), hex(prefix)), ...(unusable && { unusable }) }];
    });
}
