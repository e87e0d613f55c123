// As `git config` reads it. Quotes may stand around any part of a value, and # or ; outside them starts a comment.
import { type Dialect, escape, unescape } from './dialect.js';

const ESCAPES = { n: '\n', t: '\t', b: '\b', '"': '"', '\\': '\\' };
const ESCAPE = String.raw`\\(?:\r?\n|[ntb"\\])`;
const QUOTED = String.raw`"(?:${ESCAPE}|[^"\\\r\n])*"`;

export const git: Dialect = {
  name: 'git',
  files:
    /(\/\.?gitconfig([._-][^/]*)?|\.gitconfig|\/\.gitmodules|\/\.lfsconfig|([/.]git|\/\.git\/.+)\/config(\.worktree|\.local)?)$/,
  syntax: {
    skipped: /^\s*[#;]/,
    header: /^\s*\[([\w.-]+(?:[ \t]+"(?:\\.|[^"\\])*")?)\]\s*(?:[#;]|$)/,
    key: /^\s*([A-Za-z][A-Za-z\d-]*)(?:[ \t]*(=)|\s*$)/,
    value: new RegExp(String.raw`(?:[ \t]*(?:${ESCAPE}|${QUOTED}|[^"\\#; \t\r\n]))*`, 'y'),
    after: /^\s*(?:[#;]|$)/,
  },
  decode(raw) {
    const joined = raw.replace(/\\(\r?\n|.)/g, (whole, char: string) => (char.endsWith('\n') ? '' : whole));
    // git drops blanks for as long as the value is empty, also after a pair of quotes that holds nothing.
    const trimmed = joined.replace(/^(?:[ \t]|"")+/, (start) =>
      start === joined ? '' : start.replace(/[ \t]/g, ''),
    );
    return unescape(
      trimmed.replace(/\\.|"/g, (token) => (token === '"' ? '' : token)),
      ESCAPES,
    );
  },
  spellings(value, old) {
    const escaped = escape(value, /[\n\t\b"\\]/g, ESCAPES);
    return /^".*"$/s.test(old) ? [`"${escaped}"`] : [escaped, `"${escaped}"`];
  },
  limits: 'it has a carriage return',
  sectionId(name) {
    const [section, subsection] = partsOf(name);
    return section.toLowerCase() + (subsection === undefined ? '' : `.${subsection}`);
  },
  keyId: (key) => key.toLowerCase(),
  headerOf(name) {
    const [section, subsection] = partsOf(name);
    return subsection === undefined ? section : `${section} "${subsection.replace(/["\\]/g, '\\$&')}"`;
  },
  style: { indent: '\t', separator: ' = ' },
  needsSection: true,
};

/** Both `remote "origin"` and `remote.origin` give `remote` and `origin`. */
function partsOf(name: string): [section: string, subsection?: string] {
  const [, section = name, quoted, dotted] = /^([\w-]+)(?:\s+"(.*)"|\.(.*))$/s.exec(name) ?? [];
  return [section, quoted?.replace(/\\(.)/g, '$1') ?? dotted];
}
