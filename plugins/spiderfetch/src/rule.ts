import { percentDecode } from '@myshell/lib/net/url';
import { messageOf } from '@myshell/lib/errors';
import { UsageError } from '@myshell/sdk';

/** What to do with the links of one level's pages. A list matches where any of its patterns does. */
export interface Rule {
  spider: RegExp[];
  fetch: RegExp[];
  dump: RegExp[];
  /** How many levels the rule stands for. */
  depth: number;
  /** It matches only on the first host. */
  host: boolean;
  /** Downloads keep their host and folders. */
  tree: boolean;
}

export const EMPTY_RULE: Rule = { spider: [], fetch: [], dump: [], depth: 1, host: false, tree: false };

export function parsePattern(text: string): RegExp {
  const source = text.replace(/^\(\?i\)/, '');
  try {
    return new RegExp(source, source === text ? '' : 'i');
  } catch (error) {
    const reason = messageOf(error).replace(/^.*: /s, '').toLowerCase();
    const hint = text.startsWith('*') ? ` For a name that ends in .jpg, write '\\.jpg$'.` : '';
    throw new UsageError(`"${text}" is not a regular expression: ${reason}.${hint}`);
  }
}

/** A URL matches as it is sent or as it reads: `a%20b` or `a b`. */
export function matches(patterns: RegExp[], url: string): boolean {
  return patterns.some(
    (pattern) => pattern.test(url) || (url.includes('%') && pattern.test(percentDecode(url).toString())),
  );
}

/** The rule with all that it would fetch or dump going to one of the two. */
export function only(action: 'fetch' | 'dump', rule: Rule): Rule {
  return { ...rule, fetch: [], dump: [], [action]: [...rule.fetch, ...rule.dump] };
}
