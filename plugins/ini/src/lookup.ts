import { didYouMean } from '@myshell/lib/nearest';
import { Failure } from '@myshell/sdk';
import type { Block, Document, Entry } from './parse.js';
import { unquote } from './values.js';

const FALLBACK = 'DEFAULT';

export const valueOf = (entry: Entry, raw = false): string => (raw ? entry.raw : unquote(entry.raw));

export function blocksNamed({ blocks }: Document, section: string): Block[] {
  return blocks.filter(({ name }) => name === section.trim());
}

/** Every entry for a key, in order. Letter case counts only where some key is spelled exactly so. */
export function entriesNamed(document: Document, section: string, key: string): Entry[] {
  const wanted = key.trim();
  const alike = blocksNamed(document, section)
    .flatMap(({ entries }) => entries)
    .filter((entry) => entry.key.toLowerCase() === wanted.toLowerCase());
  const exact = alike.filter((entry) => entry.key === wanted);
  return exact.length > 0 ? exact : alike;
}

export type Sections = Map<string, Map<string, string>>;

/** Blocks of one name are merged, and a key's last value wins. The section "" is there only if it has keys. */
export function sectionsOf({ blocks }: Document, raw = false): Sections {
  const sections: Sections = new Map();
  for (const { name, entries } of blocks) {
    if (name === '' && entries.length === 0) continue;
    const values = sections.get(name) ?? new Map<string, string>();
    for (const entry of entries) values.set(entry.key, valueOf(entry, raw));
    sections.set(name, values);
  }
  return sections;
}

export function requireSection(document: Document, section: string, raw = false): Map<string, string> {
  const sections = sectionsOf(document, raw);
  const values = sections.get(section.trim());
  if (values || section === '') return values ?? new Map<string, string>();
  throw new Failure(`${document.file} has no section [${section}].${didYouMean(section, sections.keys())}`);
}

/** Every value of a key, of which there is at least one. A section that lacks the key takes it from [DEFAULT]. */
export function requireValues(document: Document, section: string, key: string, raw = false): string[] {
  const keys = requireSection(document, section).keys();
  const own = entriesNamed(document, section, key);
  const entries = own.length > 0 ? own : entriesNamed(document, FALLBACK, key);
  if (entries.length > 0) return entries.map((entry) => valueOf(entry, raw));
  const place = section === '' ? 'before its first section' : `in [${section}]`;
  throw new Failure(`${document.file} has no key "${key}" ${place}.${didYouMean(key, keys)}`);
}
