// One folder of an FTP server, or one index page.
import { decodeName } from '@myshell/lib/bytes';
import type { Downloader } from '@myshell/lib/download';
import { percentDecode, percentEncode } from '@myshell/lib/net/url';
import { Fault } from '@myshell/lib/download/fault';
import type { FtpEntry } from '@myshell/lib/download/ftp';
import { MIB } from '@myshell/lib/read';
import { decodeHTMLAttribute } from 'entities/decode';

export interface Entry {
  /** Relative to the folder. A folder's ends in a slash. */
  path: string;
  url: string;
  /** Where a link points. */
  link?: string;
}

const PAGE_LIMIT = 64 * MIB;
const ANCHOR = /<a\s(?:[^<>]*?\s)??href\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi;

export async function listFolder(downloader: Downloader, url: URL): Promise<Entry[]> {
  const entries = await downloader.list(url);
  if (entries) return entries.map((entry) => fromFtp(entry, url));
  const page = await downloader.read(url, { limit: () => PAGE_LIMIT });
  // A login or error page at the end of a redirect would pass for an empty folder.
  const isElsewhere = page.url !== url.href && !/\/(index\.\w+)?$/.test(page.url);
  if (isElsewhere || !/html|^$/i.test(page.type)) throw new Fault('not an index page');
  return parseIndex(page.body.toString(), page.url);
}

/** The links that lead down from a page. Those that sort it, or lead up or away, are not its files. */
export function parseIndex(html: string, address: string): Entry[] {
  const folder = new URL('.', address);
  const prefix = segmentsOf(folder).slice(0, -1).map(localName);
  return [...html.matchAll(ANCHOR)].flatMap(([, double, single, bare]): Entry[] => {
    const url = URL.parse(decodeHTMLAttribute(double ?? single ?? bare ?? '').replace(/#.*/s, ''), address);
    if (url?.host !== folder.host || url.protocol !== folder.protocol || url.search) return [];
    const names = segmentsOf(url).map(localName);
    const path = names.slice(prefix.length).join('/');
    const isBelow = prefix.every((name, depth) => name === names[depth]) && !/^(\/|$)|\/\//.test(path);
    // `join` makes one string. A template would keep its pieces, and the URLs that they were cut from.
    return isBelow ? [{ path, url: [folder.protocol, '//', folder.host, url.pathname].join('') }] : [];
  });
}

function fromFtp({ name, kind, link }: FtpEntry, folder: URL): Entry {
  const end = kind === 'folder' ? '/' : '';
  const segment = percentEncode(name);
  return { path: localName(segment) + end, url: folder.href + segment + end, link: link && decodeName(link) };
}

function segmentsOf(url: URL): string[] {
  return url.pathname.split('/').slice(1);
}

/** A name is kept byte for byte, unless it could not be one name in one folder: then it stays escaped. */
function localName(segment: string): string {
  const bytes = percentDecode(segment);
  const name = decodeName(bytes);
  return /[/\0]/.test(name) ? percentEncode(bytes) : name;
}
