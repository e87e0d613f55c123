import { isIPv6 } from 'node:net';
import { isSshName } from '../ssh.js';
import { Failure, UsageError } from '../../sdk/errors.js';
import { expandRanges } from './ranges.js';

export interface Host {
  /** `[user@]name[:port][|proxy]`, in one spelling. It tells hosts apart. */
  address: string;
  name: string;
  user: string | undefined;
  port: number | undefined;
  /** As ssh's ProxyJump takes it. */
  proxy: string | undefined;
  tags: string[];
  /** What ssh is given in place of the name, as `ansible_host` says. */
  hostname?: string | undefined;
  /** Why the way to it cannot be told. It is listed all the same. */
  obstacle?: string | undefined;
}

type Route = Pick<Host, 'user' | 'port' | 'proxy'>;

/** The hosts that an address stands for: several, if it has ranges. */
export function parseAddress(text: string, tags: string[] = []): Host[] {
  const bar = text.indexOf('|');
  const proxy = bar < 0 ? undefined : parseProxy(text.slice(bar + 1), text);
  const { name: pattern, user, port } = parseEndpoint(bar < 0 ? text : text.slice(0, bar), text);
  const names = expandRanges(pattern);
  // Ranges add only digits, so the first name speaks for all.
  if (!isHostName(names[0] ?? '')) throw badAddress(text);
  const route = { user, port, proxy };
  return names.map((name) => ({ address: formatAddress(name, route), name, user, port, proxy, tags }));
}

export function formatAddress(name: string, { user, port, proxy }: Route): string {
  const place = port === undefined ? name : `${bracketed(name)}:${port}`;
  return (user === undefined ? '' : `${user}@`) + place + (proxy === undefined ? '' : `|${proxy}`);
}

/** The name that ssh is given. Throws where the inventory leaves that in doubt. */
export function destinationOf({ name, hostname, obstacle }: Host): string {
  if (obstacle !== undefined) throw new Failure(obstacle);
  return hostname ?? name;
}

/** A name as it must stand before a colon. */
function bracketed(name: string): string {
  return name.includes(':') ? `[${name}]` : name;
}

/** The name in output. It has no colon, so that the fields of a line can be counted. */
export function labelOf({ name }: Host): string {
  return name.includes(':') ? name.replaceAll(':', '-') : name;
}

function parseEndpoint(text: string, whole: string): Pick<Host, 'name' | 'user' | 'port'> {
  const at = text.lastIndexOf('@');
  const user = at < 0 ? undefined : text.slice(0, at);
  if (user !== undefined && !isSshName(user.replace('\\', '/'))) throw badAddress(whole);
  const place = text.slice(at + 1);
  if (!place.includes(':')) return { name: place, user, port: undefined };
  const [, name = place, digits] =
    /^\[(.*:.*)\](?::(\d+))?$/.exec(place) ?? /^([^:]+):(\d+)$/.exec(place) ?? [];
  const port = digits === undefined ? undefined : Number(digits);
  if (port !== undefined && (port < 1 || port > 65_535))
    throw new UsageError(`Expected a port from 1 to 65535, but got "${whole}".`);
  return { name, user, port };
}

/** Jump hosts with commas between, in one spelling. `whole` is the text to name in an error. */
export function parseProxy(text: string, whole = text): string {
  const hops = text.split(',').map((hop) => {
    const { name, user, port } = parseEndpoint(hop, whole);
    if (!isHostName(name)) throw badAddress(whole);
    return (user === undefined ? '' : `${user}@`) + bracketed(name) + (port === undefined ? '' : `:${port}`);
  });
  return hops.join(',');
}

export function isHostName(name: string): boolean {
  return name.includes(':') ? isIPv6(name) : isSshName(name) && !name.includes('/');
}

function badAddress(text: string): UsageError {
  return new UsageError(`Expected [user@]host[:port][|proxy], but got "${text.slice(0, 200)}".`);
}
