import { UsageError } from '../../sdk/errors.js';

const SCHEMES = ['http:', 'https:', 'ftp:'];

export function canDownload(url: string): boolean {
  return SCHEMES.some((scheme) => url.startsWith(scheme));
}

/** An address as a user typed it, less its user and password. It need not be a valid one. */
export function redact(address: string): string {
  const url = URL.parse(address);
  if (!url?.host) return address.replace(/^([a-z][a-z\d+.-]*:\/\/)?.*@/is, '$1');
  return url.username || url.password ? withoutCredentials(url).href : address;
}

export function withoutCredentials(url: URL): URL {
  return Object.assign(new URL(url), { username: '', password: '' });
}

/** Reads a URL that a user typed. One with no scheme is taken as http. */
export function parseAddress(address: string): URL {
  const text = address.trim();
  const hasScheme = /^[a-z][a-z\d+.-]*:\/\//i.test(text);
  const url = /^[./]/.test(text) ? null : URL.parse(hasScheme ? text : `http://${text}`);
  if (!url || !canDownload(url.href))
    throw new UsageError(`Expected an http, https or ftp URL, but got "${redact(text)}".`);
  url.hash = '';
  return url;
}

/** The host as a socket wants it: an IPv6 address has no brackets. */
export function hostOf(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '');
}

/** The bytes that a part of a URL stands for. A stray `%` stays as it is. */
export function percentDecode(text: string): Buffer {
  const bytes = Buffer.from(text)
    .toString('latin1')
    .replace(/%([\da-f]{2})/gi, (_escape, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(bytes, 'latin1');
}

/** Any bytes as one segment of a URL's path. */
export function percentEncode(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[^\w.~-]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
}
