import { isUtf8 } from 'node:buffer';
import { percentEncode } from '@myshell/lib/net/url';

export interface Decoded {
  text: string;
  encoding: string;
}

/** Decodes by the byte order mark, the Content-Type, the page's own word, or else by its looks. */
export function decodePage(bytes: Buffer, type: string): Decoded {
  const start = bytes.toString('latin1', 0, 4096);
  const declared = /(?:<meta\b[^<>]*charset\s*=|<\?xml\b[^<>]*encoding\s*=|^@charset)\s*["']?([\w:.-]+)/i;
  const labels = [
    unicodeForm(start),
    /charset\s*=\s*["']?([\w:.-]+)/i.exec(type)?.[1],
    // A page that could be read this far is not UTF-16, whatever it says.
    declared.exec(start)?.[1]?.replace(/^utf-?16.*/i, 'utf-8'),
  ];
  const encoding = labels.map(encodingNamed).find(Boolean) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252');
  return { text: decode(bytes, encoding), encoding };
}

function unicodeForm(start: string): string | undefined {
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (/^(\xff\xfe|([^\0]\0){2})/.test(start)) return 'utf-16le';
  return /^(\xfe\xff|(\0[^\0]){2})/.test(start) ? 'utf-16be' : undefined;
}

function encodingNamed(label: string | undefined): string | undefined {
  try {
    return label && new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

function decode(bytes: Buffer, encoding: string): string {
  // Unless it streams, Node 20 reads windows-1252 as Latin-1.
  return new TextDecoder(encoding).decode(bytes, { stream: encoding === 'windows-1252' });
}

/** Browsers send a link's query in the charset of its page, and old sites count on it. */
export function encodeQuery(link: string, encoding: string): string {
  if (encoding.startsWith('utf-') || !/[^\0-\x7f]/.test(link)) return link;
  return link.replace(/\?[^#]*/, (query) =>
    query.replace(/[^\0-\x7f]/gu, (char) => escapesIn(encoding).get(char) ?? char),
  );
}

const tables = new Map<string, Map<string, string>>();

// Node has no encoder for these charsets, so each sequence of one or two bytes is decoded once.
function escapesIn(encoding: string): Map<string, string> {
  const table = tables.get(encoding) ?? new Map<string, string>();
  if (tables.has(encoding)) return table;
  const note = (bytes: Buffer): boolean => {
    const char = decode(bytes, encoding);
    const isChar = char.length === 1 && char !== '\ufffd';
    if (isChar && !table.has(char)) table.set(char, percentEncode(bytes));
    return isChar;
  };
  for (let first = 0x80; first <= 0xff; first++) {
    if (!note(Buffer.of(first)))
      for (let second = 0x40; second < 0xff; second++) note(Buffer.of(first, second));
  }
  tables.set(encoding, table);
  return table;
}
