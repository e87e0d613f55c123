// As MySQL and MariaDB read an option file. A # outside quotes starts a comment, and a key alone is a switch.
import { type Dialect, escape, unescape } from './dialect.js';

const ESCAPES = { n: '\n', t: '\t', r: '\r', b: '\b', s: ' ', '"': '"', "'": "'", '\\': '\\' };
// A quote that is never closed runs to the end of the line.
const quoted = (quote: string): string =>
  String.raw`${quote}(?:[ \t]*(?:\\.|[^${quote} \t\r\n]))*(?:[ \t]*${quote})?`;

export const mysql: Dialect = {
  name: 'mysql',
  files: /\/(\.?(my|mysqld?|mariadb)\.cnf([.-][^/]+)?|my\.ini|(mysql|my\.cnf\.d)\/([^/]+\.d\/)?[^/]+\.cnf)$/,
  syntax: {
    skipped: /^\s*[#;!]/,
    header: /^\s*\[([^\]]+)\]/,
    key: /^\s*([^=#"'\s][^=#"']*?)\s*(?:(=)|#|$)/,
    value: new RegExp(String.raw`(?:[ \t]*(?:${quoted('"')}|${quoted("'")}|[^#"' \t\r\n]))*`, 'y'),
    after: /^\s*(?:#|$)/,
  },
  decode: (raw) => unescape(/^(["']).*\1$/s.test(raw) ? raw.slice(1, -1) : raw, ESCAPES),
  spellings(value, old) {
    const isBare = !/^["']/.test(old) && !/^ | $|["'#]/.test(value);
    const escaped = escape(value, /[\n\t\r\b"\\]/g, ESCAPES);
    return isBare ? [escaped, `"${escaped}"`] : [`"${escaped}"`];
  },
  limits: 'MySQL has no way to write it',
  sectionId: (name) => name.toLowerCase(),
  keyId: (key) => key.toLowerCase().replaceAll('_', '-'),
  style: { indent: '', separator: ' = ' },
  needsSection: true,
  hasSwitches: true,
};
