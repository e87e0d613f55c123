import { Failure } from '@myshell/sdk';
import type { Dialect, Syntax } from './dialects/dialect.js';
import { plain } from './dialects/plain.js';
import { type Block, type Document, type Entry, isBlank, splitLines } from './document.js';
import { parsePlain } from './parse-plain.js';

export function parse(text: string, file: string, dialect: Dialect = plain): Document {
  const lines = splitLines(text);
  const refuse = (index: number, expected: string): never => {
    const reading = `It is read as a ${dialect.name} file; --dialect chooses another.`;
    throw new Failure(`${file}:${index + 1}: expected ${expected}. ${reading}`);
  };
  const blocks = dialect.syntax ? parseBlocks(text, lines, dialect.syntax, refuse) : parsePlain(lines, file);
  return { file, dialect, lines, blocks };
}

type Refuse = (index: number, expected: string) => never;

function parseBlocks(text: string, lines: string[], syntax: Syntax, refuse: Refuse): Block[] {
  let block: Block = { name: '', header: -1, entries: [] };
  const blocks = [block];
  let offset = 0;
  for (const [index, line] of lines.entries()) {
    const start = offset;
    offset += line.length;
    if (index <= (block.entries.at(-1)?.last ?? -1) || isBlank(line) || syntax.skipped.test(line)) continue;
    if (line.trimStart().startsWith('[')) {
      const name = syntax.header.exec(line)?.[1]?.trim();
      block = { name: name || refuse(index, 'a section header such as [name]'), header: index, entries: [] };
      blocks.push(block);
      continue;
    }
    const entry = parseEntry(text.slice(start), line, index, syntax) ?? refuse(index, 'a key and its value');
    if (entry.span && !syntax.after.test(lines[entry.last]?.slice(entry.span[1]) ?? ''))
      refuse(entry.last, 'a value whose quotes are closed and whose escapes are known');
    block.entries.push(entry);
  }
  return blocks;
}

/** `rest` is the text from the start of the line on. */
function parseEntry(rest: string, line: string, index: number, syntax: Syntax): Entry | undefined {
  const [head = '', key, separator] = syntax.key.exec(line) ?? [];
  if (!key) return undefined;
  if (!separator) return { key, raw: '', first: index, last: index };

  const start = head.length + line.slice(head.length).search(/[^ \t]|$/);
  syntax.value.lastIndex = start;
  const raw = syntax.value.exec(rest)?.[0] ?? '';
  if (!raw) return { key, raw, first: index, last: index, span: [head.length, head.length] };
  const pieces = rest.slice(0, start + raw.length).split(/\r\n?|\n/);
  return {
    key,
    raw,
    first: index,
    last: index + pieces.length - 1,
    span: [start, pieces.at(-1)?.length ?? 0],
  };
}
