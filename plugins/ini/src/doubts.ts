// What a file may mean other than it is read. In a plain file an indented line goes on with the value above it,
// as Python has it, but many programs take it for a header or a key of its own.
import { printable } from '@myshell/lib/text';
import { Failure } from '@myshell/sdk';
import type { Block, Document, Entry } from './document.js';
import { blocksNamed, entriesNamed } from './lookup.js';

const LIKE_HEADER = /^\s*\[([^[\],]+)\]\s*(?:[#;]|$)/;
const LIKE_KEY = /^\s*\w[\w .-]*=(?!=)/;

interface HiddenHeader {
  name: string;
  block: Block;
  message: string;
}

export function warn(message: string): void {
  process.stderr.write(`ini: ${printable(message)}\n`);
}

export function warnOfHiddenHeaders(document: Document): void {
  const [first] = hiddenHeaders(document);
  if (first) warn(first.message);
}

/** Refuses to edit a section that an indented header would make, or cut short. */
export function checkEdit(document: Document, section: string, key: string | undefined): void {
  const edited = blocksNamed(document, section);
  const hidden = hiddenHeaders(document).find(
    ({ name, block }) => name === section.trim() || edited.includes(block),
  );
  if (hidden) throw new Failure(`${printable(hidden.message)} Nothing was changed.`);
  warnOfHiddenHeaders(document);
  const entry = key === undefined ? undefined : entriesNamed(document, section, key).at(-1);
  if (!entry || entry.raw.startsWith('\n')) return;
  const keyed = continuations(document, entry).find(({ line }) => LIKE_KEY.test(line));
  if (keyed)
    warn(
      `${keyed.place}: "${keyed.line.trim()}" is indented, so it is taken as part of the value of "${entry.key}".`,
    );
}

/** PHP passes over the headers of php.ini, so a key in a later section overrides the one that was set. */
export function warnIfOverridden(document: Document, section: string, key: string): void {
  const own = entriesNamed(document, section, key).at(-1);
  // In the files of FPM, a section is a pool.
  const isPhpIni = document.dialect.name === 'php' && !document.file.endsWith('.conf');
  if (!isPhpIni || !own || /extension$|\]$/.test(key) || /^(PATH|HOST)=/.test(section)) return;
  const later = document.blocks
    .filter(({ name }) => !/^(PATH|HOST)=/.test(name))
    .flatMap(({ entries }) => entries)
    .findLast((entry) => entry.key === own.key && entry.first > own.first);
  if (later)
    warn(
      `${document.file}:${later.first + 1}: "${key}" is set again here, and in php.ini the last one counts.`,
    );
}

function hiddenHeaders(document: Document): HiddenHeader[] {
  return document.blocks.flatMap((block) =>
    block.entries.flatMap((entry) =>
      continuations(document, entry).flatMap(({ line, place }) => {
        const name = LIKE_HEADER.exec(line)?.[1]?.trim();
        const message =
          `${place}: [${name ?? ''}] is indented, so it is read as part of the value of "${entry.key}". ` +
          'If it is a section, take the indent away or name the --dialect; if not, pass --dialect plain.';
        return name ? [{ name, block, message }] : [];
      }),
    ),
  );
}

function continuations({ dialect, lines, file }: Document, entry: Entry): { line: string; place: string }[] {
  if (dialect.syntax) return [];
  return lines
    .slice(entry.first + 1, entry.last + 1)
    .map((line, index) => ({ line, place: `${file}:${entry.first + index + 2}` }));
}
