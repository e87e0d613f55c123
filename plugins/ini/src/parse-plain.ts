// A plain file, in which a value goes on for as long as its lines are indented further than its key.
import { Failure } from '@myshell/sdk';
import { type Block, type Entry, indentOf, isBlank, isComment } from './document.js';
import { valueSpan } from './values.js';

const HEADER = /^\s*\[(.+?)\]\s*(?:[#;]|$)/s;

export function parsePlain(lines: string[], file: string): Block[] {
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
  return blocks;
}

function parseEntry(line: string, index: number): Entry {
  const separator = line.search(/[=:]|\s;/);
  const key = (separator < 0 ? line : line.slice(0, separator)).trim();
  if (!/[=:]/.test(line.charAt(separator))) return { key, raw: '', first: index, last: index };
  const span = valueSpan(line, separator + 1);
  return { key, raw: line.slice(...span), first: index, last: index, span };
}
