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
