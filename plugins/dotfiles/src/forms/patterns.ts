// The patterns of `hosts` in the config. shell/store.sh makes the same choice.
import { matchesHostPattern, patternPieces } from '@myshell/lib/host-pattern';
import { UsageError } from '@myshell/sdk';
import { whyBarred } from '../names.js';

export function checkPattern(pattern: string): string {
  if (/^os:[a-z\d]+$/i.test(pattern)) return pattern.toLowerCase();
  if (/^([\w.*?-]|\[!?[\w.-]+\])+$/.test(pattern) && !whyBarred(pattern)) return pattern;
  throw new UsageError(`Expected a host's name, a pattern such as "web*", or os:NAME, but got "${pattern}".`);
}

export function shortName(host: string): string {
  return host.replace(/\..*/s, '');
}

/** The patterns that match, the closest first: a whole name, then the most literal characters, then `os:`. */
export function closestFirst(patterns: Iterable<string>, host: string): string[] {
  const closeness = (pattern: string): number => {
    if (pattern.startsWith('os:')) return 0;
    const literal = patternPieces(pattern)
      .filter((_piece, index) => index % 2 === 0)
      .join('');
    return 1 + literal.length + (literal === pattern ? 1000 : 0);
  };
  return [...patterns]
    .filter((pattern) => matchesHostPattern(pattern, host))
    .sort((a, b) => closeness(b) - closeness(a) || (a < b ? 1 : -1));
}
