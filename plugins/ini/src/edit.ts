// Each edit gives the new text. It is read back first: an edit that would mean anything else is refused.
import { isDeepStrictEqual } from 'node:util';
import { Failure, UsageError } from '@myshell/sdk';
import type { Dialect } from './dialects/dialect.js';
import { type Block, type Document, type Entry, isBlank } from './document.js';
import { endOf, lineEndOf } from './layout.js';
import { blocksNamed, entriesNamed, valueOf } from './lookup.js';
import { parse } from './parse.js';

export type Edit = (document: Document) => Document;

/** Applies an edit to a text. If that lacks its last line end, so does the result. */
export function applyEdit(text: string, file: string, edit: Edit, dialect?: Dialect): string {
  const isCut = /[^\r\n]/.test(text.slice(-1));
  const edited = edit(parse(isCut ? text + lineEndOf(text) : text, file, dialect)).lines.join('');
  return isCut ? edited.replace(/(\r\n?|\n)$/, '') : edited;
}

export function addSection(document: Document, section: string): Document {
  if (blocksNamed(document, section).length > 0) return document;
  const { lines } = document;
  const name = document.dialect.headerOf?.(section.trim()) ?? section.trim();
  const end = lineEndOf(lines[0] ?? '');
  const gap = isBlank(lines.at(-1) ?? '') ? [] : [end];
  const result = reread(document, [...lines, ...gap, `[${name}]${end}`]);
  if (result && isDeepStrictEqual(meaning(result), [...meaning(document), [name]])) return result;
  throw new UsageError(`"${section}" cannot be the name of a section.`);
}

/** Deletes every entry for a key, or only those that have the given value. */
export function deleteKey(document: Document, section: string, key: string, value?: string): Document {
  const doomed = entriesNamed(document, section, key).filter(
    (entry) => value === undefined || valueOf(document, entry) === value,
  );
  return without(document, doomed, doomed);
}

/** Comments after its last key stay, since they are often about the next section. */
export function deleteSection(document: Document, section: string): Document {
  const blocks = blocksNamed(document, section);
  const entries = blocks.flatMap((block) => block.entries);
  if (section.trim() === '') return without(document, entries, entries);

  const { lines } = document;
  const ranges = blocks.map((block) => {
    let [first, last] = [block.header, endOf(document, block) - 1];
    while (isBlank(lines[last + 1] ?? '.')) last++;
    if (last === lines.length - 1) while (isBlank(lines[first - 1] ?? '.')) first--;
    return { first, last };
  });
  return without(document, [...blocks, ...entries], ranges);
}

function without(
  document: Document,
  parts: (Block | Entry)[],
  ranges: { first: number; last: number }[],
): Document {
  const lines = [...document.lines];
  for (const { first, last } of ranges) lines.fill('', first, last + 1);
  const result = reread(document, lines);
  if (result && isDeepStrictEqual(meaning(result), meaning(document, parts))) return result;
  throw new Failure(
    `${document.file}: the indented line that follows would become part of another value. Nothing was changed.`,
  );
}

/** Gives undefined where the lines no longer parse. */
export function reread({ file, dialect }: Document, lines: string[]): Document | undefined {
  try {
    return parse(lines.join(''), file, dialect);
  } catch {
    return undefined;
  }
}

/** The headers and entries in order, less some. */
export function meaning({ blocks }: Document, less: (Block | Entry | undefined)[] = []): string[][] {
  const skipped = new Set(less);
  return blocks.flatMap((block) => [
    ...(skipped.has(block) ? [] : [[block.name]]),
    ...block.entries.filter((entry) => !skipped.has(entry)).map(({ key, raw }) => [block.name, key, raw]),
  ]);
}
