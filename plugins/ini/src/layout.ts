// Writes lines in the manner of those around them. Every line of the document must have its line end.
import { type Block, type Document, type Entry, indentOf, isBlank, isComment } from './document.js';
import { valueSpan } from './values.js';

const CONTINUATION_INDENT = '    ';

export const lineEndOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';

/** The lines that take the place of an entry's, to give it another value. Its comments stay. */
export function rewritten(document: Document, entry: Entry, raw: string | undefined): string[] {
  const [line = '', ...continuations] = document.lines.slice(entry.first, entry.last + 1);
  if (raw === undefined) return [indentOf(line) + entry.key + line.slice(entry.span?.[1])];
  if (!document.dialect.syntax) return rewrittenPlain(document, entry, raw);
  const last = continuations.pop();
  if (last === undefined) return [withValue(document, entry, line, raw)];
  const [start, end] = entry.span ?? [];
  // Only systemd has comments within a value. For the others such a line is part of it.
  const comments = document.dialect.name === 'systemd' ? continuations.filter(isComment) : [];
  const isLastBlank = end === 0 && isBlank(last);
  return [line.slice(0, start) + raw + last.slice(end), ...comments, ...(isLastBlank ? [last] : [])];
}

function rewrittenPlain(document: Document, entry: Entry, raw: string): string[] {
  const [line = '', ...continuations] = document.lines.slice(entry.first, entry.last + 1);
  const [first = '', ...rest] = raw.split('\n');
  const end = lineEndOf(line);
  const model = continuations.find((other) => !isBlank(other) && !isComment(other));
  const indent = model ? indentOf(model) : indentOf(line) + CONTINUATION_INDENT;
  return [
    withValue(document, entry, line, first),
    ...rest.map((text) => (text && indent + text) + end),
    ...continuations.flatMap(commentIn),
  ];
}

function withValue(document: Document, { key, span }: Entry, line: string, value: string): string {
  if (!span) {
    const keyEnd = indentOf(line).length + key.length;
    return line.slice(0, keyEnd) + separatorOf(document) + value + line.slice(keyEnd);
  }
  const [start, end] = span;
  if (start < end || value === '') return line.slice(0, start) + value + line.slice(end);
  // There was no value, so the blanks after the separator can only be guessed from those before it.
  const after = line.slice(end);
  const gap = /^[ \t]*/.exec(isBlank(after) ? after : '')?.[0] ?? '';
  return (
    line.slice(0, start) +
    (gap || (/[ \t].$|:$/.test(line.slice(0, start)) ? ' ' : '')) +
    value +
    after.slice(gap.length)
  );
}

function commentIn(line: string): string[] {
  if (isComment(line)) return [line];
  const comment = line.slice(valueSpan(line, 0)[1]).trimStart();
  return comment ? [indentOf(line) + comment] : [];
}

/** The lines of a new key after those of a block. With no value, it stands alone. */
export function added(document: Document, block: Block, key: string, raw: string | undefined): string[] {
  const indent = indentFor(document, block);
  const [first = '', ...rest] = document.dialect.syntax ? [raw ?? ''] : (raw ?? '').split('\n');
  const start = indent + key + (raw === undefined ? '' : separatorOf(document, block));
  return [
    first ? start + first : start.trimEnd(),
    ...rest.map((text) => text && indent + CONTINUATION_INDENT + text),
  ].map((line) => line + lineEndOf(document.lines[0] ?? ''));
}

function indentFor(document: Document, block: Block): string {
  const { lines, blocks, dialect } = document;
  const elsewhere = block.name ? blocks.findLast(({ entries }) => entries.length > 0)?.entries[0] : undefined;
  const model = block.entries.at(-1) ?? elsewhere;
  const usual = model ? indentOf(lines[model.first] ?? '') : dialect.style.indent;
  if (dialect.syntax || !blocks.includes(block)) return usual;
  // A header that is indented further would continue the new value.
  const next = indentOf(lines[blocks[blocks.indexOf(block) + 1]?.header ?? -1] ?? '');
  return next.length > usual.length ? next : usual;
}

/** `=` or `:` with its blanks, as the block has it, or else the file. */
function separatorOf({ lines, blocks, dialect }: Document, block?: Block): string {
  const hasValue = ({ span }: Entry): boolean => span !== undefined && span[0] < span[1];
  const model = block?.entries.findLast(hasValue) ?? blocks.flatMap(({ entries }) => entries).find(hasValue);
  if (!model) return dialect.style.separator;
  const line = lines[model.first] ?? '';
  // Blanks that align a column would be wrong for a key of another length.
  return line.slice(indentOf(line).length + model.key.length, model.span?.[0]).replace(/\s{2,}/g, ' ');
}

/** The line at which a new key goes. */
export function endOf({ lines, blocks }: Document, block: Block): number {
  const last = block.entries.at(-1)?.last ?? block.header;
  if (last >= 0) return last + 1;
  // The first key of all goes above the first header and its comment, but below a comment that heads the file.
  const header = blocks[1]?.header ?? lines.length;
  const above = lines.slice(0, header).findLastIndex((line) => !isComment(line));
  return above < 0 ? header : above + 1;
}
