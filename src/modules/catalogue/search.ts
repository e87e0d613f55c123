// Lists what the catalogue and the frameworks offer, and what this host has of it.
import { join } from 'node:path';
import type { Config } from '../../config/load.js';
import { packageRoot, type Shell } from '../../config/paths.js';
import { allModules, type Module } from '../entries.js';
import { readCode } from '../framework.js';
import { type Framework, FRAMEWORKS } from '../known-frameworks.js';
import { catalogue } from '../known.js';
import { fetchedCopy, rootOf } from './locate-part.js';
import { locate } from './locate.js';
import { nameOf, partsIn } from './parts.js';
import { type Places, placesOf } from './places.js';

export interface Offer {
  name: string;
  summary: string;
  shells: Shell[];
  /** `added` is in the config, `installed` is on this host, `fetchable` would come from git, and `missing` is for you to install. */
  state: 'added' | 'installed' | 'fetchable' | 'missing';
}

/** The offers that have all the words. A whole name comes first, then a part of one, then the summaries. */
export function searchCatalogue(config: Config, words: string[]): Offer[] {
  const [places, modules] = [placesOf(config), allModules(config)];
  if (words.length === 0) return knownOffers(places, modules);
  const wanted = words.map((word) => word.toLowerCase());
  const rankOf = ({ name, summary }: Offer): number => {
    const names = [name, ...(catalogue().find((known) => known.name === name)?.aka ?? [])];
    const texts = [names.join(' '), `${names.join(' ')} ${summary}`].map((text) => text.toLowerCase());
    if (names.some((one) => one.replace(/.*[:/]/, '') === wanted.join('-'))) return 1;
    const at = texts.findIndex((text) => wanted.every((word) => text.includes(word)));
    return at < 0 ? 0 : at + 2;
  };
  return [...knownOffers(places, modules), ...FRAMEWORKS.flatMap((one) => partOffers(one, places, modules))]
    .map((offer) => ({ offer, rank: rankOf(offer) }))
    .filter(({ rank }) => rank > 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ offer }) => offer);
}

export function knownOffers(places: Places, modules: Module[]): Offer[] {
  return catalogue().map((known) => {
    const { name, summary, shells } = known;
    if (modules.some((module) => module.known === known)) return { name, summary, shells, state: 'added' };
    const { problem, entry } = locate({ name }, places, false);
    return { name, summary, shells, state: problem ? 'missing' : entry.git ? 'fetchable' : 'installed' };
  });
}

// Without a copy of the framework there are only the names that we keep of it.
function partOffers(framework: Framework, places: Places, modules: Module[]): Offer[] {
  const root = rootOf(framework, places) ?? fetchedCopy(framework, false) ?? fetchedCopy(framework, true);
  const parts = root
    ? partsIn(framework, root).map((part) => ({ name: nameOf(part), summary: summaryOf(part.path) }))
    : listedParts(framework).map((name) => ({ name, summary: '' }));
  const added = modules.flatMap(({ part, written }) => (part ? nameOf(part) : (written.name ?? [])));
  return [...new Map(parts.map((part) => [part.name, part])).values()].map((part) => ({
    ...part,
    shells: [framework.shell],
    state: added.includes(part.name) ? 'added' : root ? 'installed' : 'fetchable',
  }));
}

function listedParts({ name, prefix }: Framework): string[] {
  const names = readCode(join(packageRoot, 'catalogue/parts', `${name}.txt`)).match(/^\w\S*/gm) ?? [];
  return names.map((one) => `${prefix}:${one}`);
}

/** What a part says of itself: bash-it's `about-plugin`, or the first sentence of a README. */
function summaryOf(path: string): string {
  if (path.endsWith('.bash')) return /^about-\w+ +(["'])(.*)\1/m.exec(readCode(path))?.[2] ?? '';
  if (/\.zsh(-theme)?$/.test(path)) return '';
  const paragraph = readCode(join(path, 'README.md'))
    .split(/\n\s*\n/)
    .find((text) => /^\[?\w/.test(text) && !/\n[=-]{3}/.test(text));
  return (paragraph ?? '')
    .replace(/\[([^\]]*)\](\([^)]*\)|\[[^\]]*\])?/g, '$1')
    .replace(/\s+/g, ' ')
    .replace(/[.:]( .*|$)/, '');
}
