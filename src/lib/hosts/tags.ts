// The list after `tag:` in a pattern.
import { UsageError } from '../../sdk/errors.js';
import { didYouMean } from '../nearest.js';
import type { Host } from './address.js';
import { hasWildcard, wildcardRegex } from './wildcards.js';

/** Read from the left: a plain tag adds its hosts, +tag keeps only them, and -tag takes them out. */
export function tagged(hosts: Host[], list: string): Host[] {
  const known = new Set(hosts.flatMap(({ tags }) => tags));
  const terms = list.split(',').map((term) => {
    const name = term.replace(/^[+-]/, '');
    if (name === '') throw new UsageError(`Expected tags such as tag:a,+b,-c, but got "tag:${list}".`);
    return { sign: /^[+-]/.exec(term)?.[0], wanted: tagsNamed(name, known) };
  });
  return hosts.filter(({ tags }) =>
    terms.reduce((chosen, { sign, wanted }) => {
      const hasTag = tags.some((tag) => wanted.has(tag));
      return sign ? chosen && hasTag === (sign === '+') : chosen || hasTag;
    }, terms[0]?.sign !== undefined),
  );
}

/** The tag of this name, or else those that it matches as a glob. */
function tagsNamed(name: string, known: Set<string>): Set<string> {
  if (known.has(name)) return new Set([name]);
  const regex = hasWildcard(name) ? wildcardRegex([name]) : undefined;
  const matched = [...known].filter((tag) => regex?.test(tag));
  if (matched.length === 0) throw new UsageError(`There is no tag "${name}".${didYouMean(name, known)}`);
  return new Set(matched);
}
