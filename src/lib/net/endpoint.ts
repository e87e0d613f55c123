import { isIP, isIPv6 } from 'node:net';
import { domainToASCII } from 'node:url';
import { hostOf } from './url.js';

const PORTS: Record<string, number> = { 'https:': 443, 'ftp:': 21 };

export interface Endpoint {
  /** An address without brackets, or a name in ASCII. */
  host: string;
  port?: number;
}

/** Reads `host`, `host:port`, `2001:db8::1` or `[2001:db8::1]:port`. Anything else gives undefined. */
export function parseEndpoint(text: string): Endpoint | undefined {
  if (isIP(text)) return { host: text };
  const [, bracketed, name = '', digits] = /^(?:\[(.+)\]|([^\s:/?#%\\]+))(?::(\d+))?$/.exec(text) ?? [];
  const host = bracketed ?? domainToASCII(name);
  if (!(bracketed ? isIPv6(host) : isIP(name) || isName(host))) return undefined;
  if (digits === undefined) return { host };
  const port = Number(digits);
  return port >= 1 && port <= 65_535 ? { host, port } : undefined;
}

/** A lone number is a port in the wrong place, though the URL parser would make an address of it. */
function isName(host: string): boolean {
  return /^\w[\w.-]{0,253}$/.test(host) && !host.includes('..') && !isIP(host);
}

export function endpointOf(url: URL): Required<Endpoint> {
  return { host: hostOf(url), port: Number(url.port || (PORTS[url.protocol] ?? 80)) };
}

export function formatEndpoint({ host, port }: Endpoint): string {
  if (port === undefined) return host;
  return `${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

/** A URL, or text that was meant as one, fit to be shown. */
export function withoutPassword(text: string): string {
  return text.replace(/^([^:/]+:\/\/[^:/]*):[^/]*@/, '$1:***@');
}
