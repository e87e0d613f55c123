import { isUtf8 } from 'node:buffer';
import { percentDecode } from '../net/url.js';
import type { Head } from './transport.js';

// File systems take 255 bytes. The rest is room for a number.
const LONGEST_NAME = 240;
const UNSAFE = /[/\\\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu;
const EXTENSION = /(?<=.)(\.tar)?\.[a-z\d]{1,8}$/i;
const SCRIPT = /\.(php\d?|aspx?|ashx|cgi|jsp|do)$/i;

/** One name in a folder, which is not hidden, looks like no option, and holds nothing that a terminal obeys. */
export function safeName(name: string): string {
  const safe = name.replace(UNSAFE, '_').trim().replace(/^[.-]/, '_') || '_';
  if (Buffer.byteLength(safe) <= LONGEST_NAME) return safe;
  const [stem, extension] = splitExtension(safe);
  const start = Buffer.from(stem).subarray(0, LONGEST_NAME - extension.length);
  return start.toString().replace(/\ufffd+$/, '') + extension;
}

/** `photo.jpg` at 0, then `photo.1.jpg` and so on. */
export function numbered(name: string, number: number): string {
  return number === 0 ? name : splitExtension(name).join(`.${number}`);
}

function splitExtension(name: string): [string, string] {
  const at = EXTENSION.exec(name)?.index ?? name.length;
  return [name.slice(0, at), name.slice(at)];
}

/** The name that the server suggests; else the link's own, if that is a file's; else where it led. */
export function flatName(link: URL, head: Head): string {
  const suggested = head.filename?.split(/[/\\]/).at(-1);
  const own = lastSegment(link);
  const isFile = EXTENSION.test(own) && !SCRIPT.test(own);
  return safeName(suggested || (isFile ? own : lastSegment(new URL(head.url)) || own) || 'index.html');
}

/** The host, the folders and the name under which a URL stands in a copy of its site. */
export function treePath(url: URL): string[] {
  const folders = url.pathname.split('/').slice(0, -1).filter(Boolean).map(decode);
  return [url.host, ...folders, (lastSegment(url) || 'index.html') + url.search].map(safeName);
}

function lastSegment({ pathname }: URL): string {
  return decode(pathname.slice(pathname.lastIndexOf('/') + 1));
}

function decode(segment: string): string {
  const bytes = percentDecode(segment);
  return isUtf8(bytes) ? bytes.toString() : segment;
}
