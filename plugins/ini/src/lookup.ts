import { didYouMean } from '@myshell/lib/nearest';
import { Failure } from '@myshell/sdk';
import type { Block, Document, Entry } from './document.js';

const FALLBACK = 'DEFAULT';

export function valueOf({ dialect }: Document, entry: Entry, raw = false): string {
  return raw ? entry.raw : dialect.decode(entry.raw);
}

export function blocksNamed(document: Document, section: string): Block[] {
  const wanted = sectionId(document, section);
  return document.blocks.filter(({ name }) => sectionId(document, name) === wanted);
}

function sectionId({ dialect }: Document, name: string): string {
  return dialect.sectionId?.(name.trim()) ?? name.trim();
}

/** Every entry for a key, in order. */
export function entriesNamed(document: Document, section: string, key: string): Entry[] {
  const wanted = key.trim();
  const { keyId } = document.dialect;
  const all = blocksNamed(document, section).flatMap(({ entries }) => entries);
  if (keyId) return all.filter((entry) => keyId(entry.key) === keyId(wanted));
  const alike = all.filter((entry) => entry.key.toLowerCase() === wanted.toLowerCase());
  const exact = alike.filter((entry) => entry.key === wanted);
  return exact.length > 0 ? exact : alike;
}

export type Sections = Map<string, Map<string, string>>;

/** Blocks of one name are merged, and a key's last value wins. The section "" is there only if it has keys. */
export function sectionsOf(document: Document, raw = false): Sections {
  const sections: Sections = new Map();
  const { keyId = (key: string) => key } = document.dialect;
  const sectionName = firstSpellings((name) => sectionId(document, name));
  const keyName = firstSpellings(keyId);
  for (const { name: spelled, entries } of document.blocks) {
    const name = sectionName(spelled);
    if (name === '' && entries.length === 0) continue;
    const values = sections.get(name) ?? new Map<string, string>();
    for (const entry of entries) values.set(keyName(entry.key, name), valueOf(document, entry, raw));
    sections.set(name, values);
  }
  return sections;
}

/** Gives a function that turns every spelling of a name, within one scope, into the first that it was given. */
function firstSpellings(idOf: (name: string) => string): (name: string, scope?: string) => string {
  const seen = new Map<string, string>();
  return (name, scope = '') => {
    const id = `${scope}\n${idOf(name)}`;
    if (!seen.has(id)) seen.set(id, name);
    return seen.get(id) ?? name;
  };
}

export function requireSection(document: Document, section: string, raw = false): Map<string, string> {
  const sections = sectionsOf(document, raw);
  const values = sections.get(blocksNamed(document, section)[0]?.name ?? section);
  if (values || section === '') return values ?? new Map<string, string>();
  throw new Failure(`${document.file} has no section [${section}].${didYouMean(section, sections.keys())}`);
}

/** Every value of a key, of which there is at least one. In a plain file, a section that lacks it asks [DEFAULT]. */
export function requireValues(document: Document, section: string, key: string, raw = false): string[] {
  const keys = requireSection(document, section).keys();
  const own = entriesNamed(document, section, key);
  const entries = own.length > 0 || document.dialect.syntax ? own : entriesNamed(document, FALLBACK, key);
  if (entries.length > 0) return entries.map((entry) => valueOf(document, entry, raw));
  const place = section === '' ? 'before its first section' : `in [${section}]`;
  throw new Failure(`${document.file} has no key "${key}" ${place}.${didYouMean(key, keys)}`);
}
