// Where a value ends on its line, and what quotes around it mean. A backslash is text.
const QUOTED = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"|"[^"]*"|'[^']*'`;
const WHOLLY_QUOTED = new RegExp(`^(?:${QUOTED})$`, 's');
const QUOTED_THEN_COMMENT = new RegExp(String.raw`^(\s*(?:${QUOTED}))\s*[#;]`, 's');
// A quote counts only at the start of a word, so that an apostrophe hides no comment.
const QUOTED_OR_COMMENT = new RegExp(String.raw`(?<=^|[\s=:,(])(?:${QUOTED})|(?<=\s);`, 'gs');

/** Where the value lies in a line, looking from `from`: without the blanks around it, or a comment after it. */
export function valueSpan(line: string, from: number): [start: number, end: number] {
  const text = withoutComment(line.slice(from));
  const end = from + text.trimEnd().length;
  return [end - text.trim().length, end];
}

function withoutComment(text: string): string {
  if (!/[#;]/.test(text)) return text;
  const quoted = QUOTED_THEN_COMMENT.exec(text)?.[1];
  if (quoted) return quoted;
  for (const match of text.matchAll(QUOTED_OR_COMMENT))
    if (match[0] === ';') return text.slice(0, match.index);
  return text;
}

/** The quote that encloses the whole of a value, or an empty string. */
export function quoteOf(raw: string): string {
  return WHOLLY_QUOTED.test(raw) ? raw.charAt(0) : '';
}

export function unquote(raw: string): string {
  return quoteOf(raw) ? raw.slice(1, -1) : raw;
}
