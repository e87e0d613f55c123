// A config file is read as plain text, whatever its editor saved. An edit leaves all other bytes as they are.
import { decodeName, encodeName } from '../lib/bytes.js';
import { lineAt } from '../lib/text.js';

const BYTE_ORDER_MARK = '\ufeff';
/** How `decodeName` holds a byte that is not UTF-8. */
const STRAY_BYTE = /[\udc80-\udcff]/gu;

function utf16Order(bytes: Buffer): 'le' | 'be' | undefined {
  const mark = bytes.length >= 2 ? bytes.readUInt16BE() : 0;
  return mark === 0xfffe ? 'le' : mark === 0xfeff ? 'be' : undefined;
}

/** Text that still has the file's byte order mark, line ends and stray bytes. */
export function exactText(bytes: Buffer): string {
  const order = utf16Order(bytes);
  return order ? new TextDecoder(`utf-16${order}`, { ignoreBOM: true }).decode(bytes) : decodeName(bytes);
}

/** The bytes of exact text, in the encoding of the file that it came from. */
export function encodeLike(original: Buffer, exact: string): Buffer {
  const order = utf16Order(original);
  if (!order) return encodeName(exact);
  return order === 'le' ? Buffer.from(exact, 'utf16le') : Buffer.from(exact, 'utf16le').swap16();
}

/** What the parser gets: no mark, `\n` line ends, and stray bytes read as Latin-1. */
export function plainText(exact: string): string {
  return exact
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .replace(STRAY_BYTE, (byte) => String.fromCharCode(byte.charCodeAt(0) & 0xff));
}

/** The first line that has a byte which is not UTF-8, comments aside. */
export function lineWithStrayByte(exact: string): number | undefined {
  const at = exact.search(/^[^#\n]*[\udc80-\udcff]/mu);
  return at < 0 ? undefined : lineAt(exact, at);
}

/** Carries a change of the plain text over to the exact text. */
export function withChange(exact: string, changed: string): string {
  const mark = exact.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  // One item for each character of the plain text.
  const characters = exact.slice(mark.length).match(/\r\n|[^]/g) ?? [];
  const plain = plainText(exact);
  const shorter = Math.min(plain.length, changed.length);
  let [head, tail] = [0, 0];
  while (head < shorter && plain[head] === changed[head]) head++;
  while (head + tail < shorter && plain.at(-1 - tail) === changed.at(-1 - tail)) tail++;
  const lineEnd = /\r\n?|\n/.exec(exact)?.[0] ?? '\n';
  return [
    mark,
    characters.slice(0, head).join(''),
    changed.slice(head, changed.length - tail).replaceAll('\n', lineEnd),
    characters.slice(characters.length - tail).join(''),
  ].join('');
}
