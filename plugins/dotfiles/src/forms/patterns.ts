// The patterns of `hosts` in the config. shell/store.sh makes the same choice.
import { UsageError } from '@myshell/sdk';
import { whyBarred } from '../names.js';

const WILDCARD = /([*?]|\[!?[\w.-]+\])/;

export function checkPattern(pattern: string): string {
  if (/^os:[a-z\d]+$/i.test(pattern)) return pattern.toLowerCase();
  if (/^([\w.*?-]|\[!?[\w.-]+\])+$/.test(pattern) && !whyBarred(pattern)) return pattern;
  throw new UsageError(`Expected a host's name, a pattern such as "web*", or os:NAME, but got "${pattern}".`);
}

export function shortName(host: string): string {
  return host.replace(/\..*/s, '');
}

export function matchesHost(pattern: string, host: string): boolean {
  if (pattern.startsWith('os:'))
    return process.platform.replace('sunos', 'solaris').startsWith(pattern.slice(3));
  const pieces = pattern
    .split(WILDCARD)
    .map((piece, index) =>
      index % 2
        ? piece.replace('*', '.*').replace('?', '.').replace('[!', '[^')
        : piece.replace(/\W/g, '\\$&'),
    );
  try {
    const regex = new RegExp(`^${pieces.join('')}$`, 's');
    return regex.test(host) || regex.test(shortName(host));
  } catch {
    // A range that runs backwards matches nothing.
    return false;
  }
}

/** The patterns that match, the closest first: a whole name, then the most literal characters, then `os:`. */
export function closestFirst(patterns: Iterable<string>, host: string): string[] {
  const closeness = (pattern: string): number => {
    if (pattern.startsWith('os:')) return 0;
    const literal = pattern.replace(new RegExp(WILDCARD, 'g'), '');
    return 1 + literal.length + (literal === pattern ? 1000 : 0);
  };
  return [...patterns]
    .filter((pattern) => matchesHost(pattern, host))
    .sort((a, b) => closeness(b) - closeness(a) || (a < b ? 1 : -1));
}
