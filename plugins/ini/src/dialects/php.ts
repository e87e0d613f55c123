// As PHP reads php.ini. What PHP works out for itself, such as Off, E_ALL & ~E_NOTICE or ${HOME}, stays as written.
import { type Dialect, escape, unescape } from './dialect.js';

const ESCAPES = { '"': '"', '\\': '\\', $: '$' };
// For the sake of "C:\dir\", a quote at the end of a line closes the string even after a backslash.
const DOUBLE = String.raw`"(?:\\"(?![\r\n]|$)|\\[^"]|[^"\\])*\\?"`;
const SINGLE = `'[^']*'`;
const PIECES = new RegExp(String.raw`[ \t]*(${DOUBLE})[ \t]*|(${SINGLE})`, 'g');

const SWITCH = /^(on|off|yes|no|true|false)$/i;
const CONSTANTS = /^[~!( ]*[A-Z]+_[A-Z_\d]+[) ]*([|&^][~!( ]*[A-Z_\d]+[) ]*)*$/;
// Without quotes, PHP reads None as nothing.
const WORD = /^(?!(none|null)$)([\w./:,@+*-]*|\$\{\w+\})$/i;

export const php: Dialect = {
  name: 'php',
  files:
    /\/(php(-[\w-]+)?\.ini([.-][^/]+)?|\.user\.ini|php-fpm\.conf|php(-fpm)?\.d\/[^/]+|php[\d.]*\/([^/]+\/){0,2}(conf\.d|mods-available|pool\.d)\/[^/]+)$/,
  syntax: {
    skipped: /^\s*(?:[#;]|[^[=\s][^=;]*(?:;|$))/,
    header: /^\s*\[([^\]]+)\]\s*(?:[#;]|$)/,
    key: /^\s*([^=;&|^$~(){}!"\s][^=;&|^$~(){}!"]*?)\s*(=)/,
    value: new RegExp(String.raw`(?:[ \t]*(?:${DOUBLE}|${SINGLE}|[^"'; \t\r\n]))*`, 'y'),
    after: /^\s*(?:;|$)/,
  },
  decode: (raw) =>
    raw.replace(PIECES, (_piece, double?: string, single?: string) =>
      double ? unescape(double.slice(1, -1), ESCAPES) : (single ?? '').slice(1, -1),
    ),
  spellings(value, old) {
    const isBare = SWITCH.test(value) || CONSTANTS.test(value) || (WORD.test(value) && !/^["']/.test(old));
    return isBare ? [value] : [`"${escape(value, /["\\]|\$(?!\{\w+\})/g, ESCAPES)}"`, `'${value}'`];
  },
  limits: 'it has a single quote, and a double quote at the end of a line',
  style: { indent: '', separator: ' = ' },
};
