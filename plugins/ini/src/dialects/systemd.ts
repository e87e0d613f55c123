// As systemd reads a unit. Quotes, escapes and ; are the business of each setting, so here they are text.
import type { Dialect } from './dialect.js';

const UNITS =
  'service|socket|timer|target|mount|automount|swap|path|slice|scope|network|netdev|link|nspawn|container';
// A backslash at the end joins the next line that is no comment.
const JOINT = String.raw`\\\r?\n(?:[ \t]*[#;].*\r?\n)*`;

export const systemd: Dialect = {
  name: 'systemd',
  files: new RegExp(String.raw`([^/]\.(${UNITS})(\.d/[^/]+\.conf)?|/systemd/([^/]+\.conf\.d/)?[^/]+\.conf)$`),
  syntax: {
    skipped: /^\s*(?:[#;]|[^[=\s][^=]*$)/,
    header: /^\s*\[(.+)\]\s*$/,
    key: /^\s*([^=\s][^=]*?)\s*(=)/,
    value: new RegExp(String.raw`(?:[ \t]*(?:${JOINT}|\\[^ \t\r\n]|[^ \t\r\n]))*`, 'y'),
    after: /^\s*$/,
  },
  decode: (raw) => raw.replace(new RegExp(JOINT, 'g'), ' ').trim(),
  spellings: (value) => [value],
  limits: 'systemd takes one line, with no blank at either end and no backslash at its end',
  style: { indent: '', separator: '=' },
  needsSection: true,
};
