import { Failure } from '@myshell/sdk';
import { valueSpan } from './values.js';

const HEADER = /^\s*\[(.+?)\]\s*(?:[#;]|$)/s;

export interface Entry {
  key: string;
  /** With its quotes, and a newline before each continuation. */
  raw: string;
  /** Its first and last line, counted from 0. */
  first: number;
  last: number;
  /** Where the value lies in the first line. Absent for a key with no `=`. */
  span?: [start: number, end: number];
}

/** One header and the keys below it. A name may head several. */
export interface Block {
  name: string;
  /** -1 for the first block, which holds the keys before any header and is named "". */
  header: number;
  entries: Entry[];
}

export interface Document {
  /** Its name, for errors. */
  file: string;
  /** Each with its line end. */
  lines: string[];
  blocks: Block[];
}

export const isBlank = (line: string): boolean => line.trim() === '';
export const isComment = (line: string): boolean => /^\s*[#;]/.test(line);
export const indentOf = (line: string): string => line.slice(0, line.length - line.trimStart().length);

function splitLines(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}

export function parse(text: string, file: string): Document {
  const lines = splitLines(text);
  let block: Block = { name: '', header: -1, entries: [] };
  const blocks = [block];
  let open: { entry: Entry; indent: number; blanks: number } | undefined;

  for (const [index, line] of lines.entries()) {
    if (isComment(line)) continue;
    if (isBlank(line)) {
      if (open) open.blanks++;
      continue;
    }
    const indent = indentOf(line).length;
    if (open && indent > open.indent) {
      open.entry.raw += '\n'.repeat(open.blanks + 1) + line.slice(...valueSpan(line, 0));
      open.entry.last = index;
      open.blanks = 0;
    } else if (line[indent] === '[') {
      const name = HEADER.exec(line)?.[1]?.trim();
      if (!name) throw new Failure(`${file}:${index + 1}: expected a section header such as [name].`);
      blocks.push((block = { name, header: index, entries: [] }));
      open = undefined;
    } else {
      const entry = parseEntry(line, index);
      if (!entry.key)
        throw new Failure(`${file}:${index + 1}: expected a key before "${line.charAt(indent)}".`);
      block.entries.push(entry);
      open = entry.span && { entry, indent, blanks: 0 };
    }
  }
  return { file, lines, blocks };
}

function parseEntry(line: string, index: number): Entry {
  const separator = line.search(/[=:]|\s;/);
  const key = (separator < 0 ? line : line.slice(0, separator)).trim();
  if (!/[=:]/.test(line.charAt(separator))) return { key, raw: '', first: index, last: index };
  const span = valueSpan(line, separator + 1);
  return { key, raw: line.slice(...span), first: index, last: index, span };
}
