// A desktop entry, as GLib reads it. Quotes and ; are text, and only a line that starts with # is a comment.
import { type Dialect, escape, unescape } from './dialect.js';

const ESCAPES = { s: ' ', n: '\n', t: '\t', r: '\r', '\\': '\\' };

export const desktop: Dialect = {
  name: 'desktop',
  files: /(\.(desktop|directory)|[/-]mimeapps\.list)$/,
  syntax: {
    skipped: /^\s*#/,
    header: /^\s*\[([^[\]]+)\]\s*$/,
    key: /^\s*([^=[\]\s][^=[\]]*?(?:\[[\w.@-]+\])?)\s*(=)/,
    value: /[^\r\n]*/y,
    after: /^\s*$/,
  },
  decode: (raw) => unescape(raw, ESCAPES),
  spellings(value) {
    // In a list, which ends in a semicolon, \; is a semicolon within one item.
    const isList = /(?<!\\);$/.test(value);
    return [escape(value, isList ? /^ |[\n\t\r]|\\(?!;)/g : /^ | $|[\n\t\r\\]/g, ESCAPES)];
  },
  limits: 'a desktop entry has no way to write it',
  style: { indent: '', separator: '=' },
  needsSection: true,
  repeatable: [],
};
