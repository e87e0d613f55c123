// A value is written in the first spelling with which the file reads back the same in all but that value.
import { isDeepStrictEqual } from 'node:util';
import { UsageError } from '@myshell/sdk';
import type { Document, Entry } from './document.js';
import { addSection, meaning, reread } from './edit.js';
import { added, endOf, rewritten } from './layout.js';
import { blocksNamed, entriesNamed, valueOf } from './lookup.js';

interface Wish {
  section: string;
  key: string;
  /** Undefined for a key that stands alone, with no `=`. */
  value: string | undefined;
  raw: boolean;
  /** The entry to replace. */
  old?: Entry;
}

/** Where a key stands more than once, the last is set, since that is the one that counts. */
export function setValue(
  original: Document,
  section: string,
  key: string,
  given?: string,
  raw = false,
): Document {
  const document = addSection(original, section);
  const value = document.dialect.hasSwitches ? given : (given ?? '');
  const old = entriesNamed(document, section, key).at(-1);
  const current = old?.span && valueOf(document, old, raw);
  return old && current === value ? document : write(document, { section, key, value, raw, old });
}

/** Repeats a key after its last line, unless it has that value already. */
export function addValue(
  original: Document,
  section: string,
  key: string,
  value: string,
  raw = false,
): Document {
  const document = addSection(original, section);
  const { repeatable, name } = document.dialect;
  const entries = entriesNamed(document, section, key);
  const values = entries.map((entry) => valueOf(document, entry, raw));
  // An empty value clears a list for systemd and git, so the values before it do not count.
  const isThere =
    value === '' ? values.at(-1) === '' : values.slice(values.lastIndexOf('') + 1).includes(value);
  if (isThere) return document;
  if (entries.length > 0 && repeatable && !repeatable.includes(key.trim().toLowerCase()))
    throw new UsageError(`In a ${name} file only one "${key}" counts. Change it with "ini set".`);
  return write(document, { section, key: entries.at(-1)?.key ?? key, value, raw });
}

function write(document: Document, wish: Wish): Document {
  const { section, key, value, raw, old } = wish;
  const { dialect } = document;
  if (dialect.needsSection && section.trim() === '')
    throw new UsageError(`In a ${dialect.name} file every key needs a section.`);
  const others = meaning(document, [old]);
  const count = entriesNamed(document, section, key).length + (old ? 0 : 1);

  const attempt = (spelled: string | undefined, expected = ''): Document | undefined => {
    const result = reread(document, withEntry(document, wish, spelled));
    const entries = result ? entriesNamed(result, section, key) : [];
    const entry = entries.length === count ? entries.at(-1) : undefined;
    if (!result || !entry || valueOf(result, entry, raw) !== expected) return undefined;
    return isDeepStrictEqual(meaning(result, [entry]), others) ? result : undefined;
  };
  for (const spelled of raw || value === undefined ? [value] : dialect.spellings(value, old?.raw ?? '')) {
    const result = attempt(spelled, value);
    if (result) return result;
  }
  if (!attempt('x', 'x')) throw new UsageError(`"${key}" cannot be written as a key here.`);
  const why = raw ? '' : `: ${dialect.limits}`;
  throw new UsageError(
    `That value cannot be written so that it reads back the same${why}. Nothing was changed.`,
  );
}

function withEntry(document: Document, { section, key, old }: Wish, spelled: string | undefined): string[] {
  const { lines } = document;
  if (old)
    return lines.slice(0, old.first).concat(rewritten(document, old, spelled), lines.slice(old.last + 1));
  const blocks = blocksNamed(document, section);
  const sibling = entriesNamed(document, section, key).at(-1);
  const block = blocks.findLast(({ entries }) => !sibling || entries.includes(sibling));
  if (!block) return lines;
  const at = sibling ? sibling.last + 1 : endOf(document, block);
  // A repeated key is written like the one above it.
  const model = sibling ? { ...block, entries: [sibling] } : block;
  return lines.slice(0, at).concat(added(document, model, key.trim(), spelled), lines.slice(at));
}
