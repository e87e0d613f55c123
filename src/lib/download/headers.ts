import { isUtf8 } from 'node:buffer';
import type { IncomingHttpHeaders, OutgoingHttpHeaders } from 'node:http';
import { basicAuthorization, percentDecode, percentEncode } from '../net/url.js';
import type { Request, Version } from './transport.js';

export function requestHeaders(
  { url, login, known, resume, headers: more }: Request,
  agent: string,
): OutgoingHttpHeaders {
  // A weak tag does not promise the same bytes, so it cannot join two parts.
  const strongTag = resume?.version.etag?.startsWith('W/') ? undefined : resume?.version.etag;
  const validator = strongTag ?? httpDate(resume?.version.modified);
  const headers = {
    host: url.host,
    'user-agent': agent,
    accept: '*/*',
    'accept-encoding': 'identity',
    authorization: login && basicAuthorization(login),
    'if-none-match': known?.etag,
    'if-modified-since': known?.etag ? undefined : httpDate(known?.modified),
    range: resume && validator && `bytes=${resume.offset}-`,
    'if-range': validator,
    ...more,
  };
  return Object.fromEntries(Object.entries(headers).filter(([, value]) => value));
}

function httpDate(time: number | undefined): string | undefined {
  return time === undefined ? undefined : new Date(time).toUTCString();
}

/** The version of the whole file, and where in it the body begins. */
export function extentOf(
  headers: IncomingHttpHeaders,
  partial: boolean,
): { version: Version; offset: number } {
  const [, first = NaN, total] = /^bytes[ =](\d+)-\d+\/(\d+)/i.exec(headers['content-range'] ?? '') ?? [];
  const size = Number(partial ? total : headers['content-length']);
  const modified = Date.parse(headers['last-modified'] ?? '');
  return {
    version: { size: finite(size), modified: finite(modified), etag: headers.etag },
    offset: partial ? Number(first) : 0,
  };
}

function finite(value: number): number | undefined {
  return Number.isFinite(value) ? value : undefined;
}

/** The milliseconds in a Retry-After, which holds seconds or a date by the server's clock. */
export function retryAfterOf(headers: IncomingHttpHeaders): number | undefined {
  const value = headers['retry-after'] ?? '';
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000;
  return finite(Math.max(0, Date.parse(value) - (Date.parse(headers.date ?? '') || Date.now())));
}

/** Node reads a header as Latin-1, whatever bytes the server put in it. */
export function locationOf({ location }: IncomingHttpHeaders, base: URL): URL | null {
  const escaped = location?.replace(/[\x80-\xff]+/g, (text) => percentEncode(Buffer.from(text, 'latin1')));
  return escaped ? URL.parse(escaped, base.href) : null;
}

export function filenameOf(headers: IncomingHttpHeaders): string | undefined {
  const value = headers['content-disposition'] ?? '';
  const extended = /\bfilename\*\s*=\s*"?[\w-]*'[\w-]*'([^\s;"]+)/i.exec(value)?.[1];
  const [, quoted, bare] = /\bfilename\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/i.exec(value) ?? [];
  const plain = quoted?.replace(/\\(["\\])/g, '$1') ?? bare?.trim() ?? '';
  const bytes = extended ? percentDecode(extended) : Buffer.from(plain, 'latin1');
  return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1') || undefined;
}
