// What is installed on this host, and no shell of the user's loads.
import type { Config } from '../../config/load.js';
import type { Shell } from '../../config/paths.js';
import { allModules } from '../entries.js';
import { knownByFunctions, knownByName } from '../known.js';
import { placesOf } from './places.js';
import { knownOffers } from './search.js';

/** What is known of the user's own start-up. */
export interface StartUp {
  shells: Shell[];
  /** The functions that its shells end up with. */
  functions: string[];
  /** The text of the files that they read. Some entries define no function to be known by. */
  code: string;
}

export function installedButUnused(config: Config, { shells, functions, code }: StartUp): string[] {
  const loaded = knownByFunctions(functions).map(({ name }) => name);
  const words = new Set(code.replace(/^\s*#.*/gm, '').match(/\w[\w-]*/g));
  const isMentioned = (name: string): boolean =>
    [name, ...(knownByName(name)?.aka ?? [])].some((word) => words.has(word));
  return knownOffers(placesOf(config), allModules(config))
    .filter((offer) => offer.state === 'installed' && offer.shells.some((shell) => shells.includes(shell)))
    .map(({ name }) => name)
    .filter((name) => !loaded.includes(name) && !isMentioned(name));
}
