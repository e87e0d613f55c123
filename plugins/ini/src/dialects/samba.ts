// As Samba reads smb.conf. Indentation means nothing, a comment has a line of its own, and quotes are text.
import type { Dialect } from './dialect.js';

const JOINT = String.raw`\\[ \t]*\r?\n`;
const withoutCaseAndBlanks = (name: string): string => name.replace(/\s/g, '').toLowerCase();

export const samba: Dialect = {
  name: 'samba',
  files: /\/(smb4?\.conf([.-][^/]+)?|samba\/([^/]+\.d\/)?[^/]+\.conf)$/,
  syntax: {
    skipped: /^\s*(?:[#;]|[^[=\s][^=]*$)/,
    header: /^\s*\[([^\]]+)\]/,
    key: /^\s*([^=\s][^=]*?)\s*(=)/,
    value: new RegExp(String.raw`(?:[ \t]*(?:${JOINT}|[^ \t\r\n]))*`, 'y'),
    after: /^\s*$/,
  },
  decode: (raw) =>
    raw
      .replace(new RegExp(JOINT, 'g'), '')
      .replace(/([ \t])[ \t]+/g, '$1')
      .trim(),
  spellings: (value) => [value],
  limits: 'Samba takes one line, with no blank at either end or after another, and no backslash at its end',
  sectionId: withoutCaseAndBlanks,
  keyId: withoutCaseAndBlanks,
  style: { indent: '   ', separator: ' = ' },
  repeatable: ['include'],
};
