// Turns the words of the command line into things to check.
import { listItems } from '@myshell/lib/hosts/pattern';
import { expandRanges } from '@myshell/lib/hosts/ranges';
import { didYouMean } from '@myshell/lib/nearest';
import { parseEndpoint, withoutPassword } from '@myshell/lib/net/endpoint';
import { UsageError } from '@myshell/sdk';

export const TARGET_LIMIT = 65_536;
const FORMS = 'a host, host:port or a URL';

/** `label` is the target as it was typed, less any password. */
export type Target = { label: string } & (
  | { kind: 'host'; host: string }
  | { kind: 'tcp' | 'tls'; host: string; port: number }
  | { kind: 'http'; url: URL }
);

/** Hosts to choose from dt's host file. */
export interface Pattern {
  kind: 'pattern';
  label: string;
}

const PATTERN = /^(?:tag|not|exp):|^[^/]*[*?][^/]*$/;

const PLAIN_PORTS = {
  ftp: 21,
  ssh: 22,
  sftp: 22,
  smtp: 25,
  imap: 143,
  ldap: 389,
  rsync: 873,
  mysql: 3306,
  postgres: 5432,
  postgresql: 5432,
  amqp: 5672,
  redis: 6379,
  git: 9418,
  mongodb: 27_017,
};
const TLS_PORTS = { tls: 443, smtps: 465, ldaps: 636, imaps: 993, pop3s: 995 };
const PORTS = new Map(Object.entries({ ...PLAIN_PORTS, ...TLS_PORTS }));

export function parseTarget(text: string): Target | undefined {
  const label = withoutPassword(text);
  const [, typedScheme, authority = text] = /^([a-z][\w+.-]*):\/\/([^/?#]*)/i.exec(text) ?? [];
  const scheme = typedScheme?.toLowerCase();
  if (scheme === 'http' || scheme === 'https') {
    const url = URL.parse(text);
    return url && authority ? { label, kind: 'http', url } : undefined;
  }
  // `me@host` is how ssh users have it at hand.
  const endpoint = parseEndpoint(authority.replace(/^[^/]+@/, ''));
  if (!endpoint) return undefined;
  const { host, port = PORTS.get(scheme ?? '') } = endpoint;
  if (port) return { label, kind: Object.hasOwn(TLS_PORTS, scheme ?? '') ? 'tls' : 'tcp', host, port };
  return scheme ? undefined : { label, kind: 'host', host };
}

/** Replaces ranges, and the names of lists, which may name other lists. Each target comes once, in order. */
export function expand(words: string[], lists: Map<string, string[]>): (Target | Pattern)[] {
  const targets = new Map<string, Target | Pattern>();
  const opened = new Set<string>();

  function add(word: string, within: string[]): void {
    const name = word.replace(/^@/, '');
    // Inside the list `db`, the word `db` is the host.
    const list = word === within.at(-1) ? undefined : lists.get(name);
    if (list) {
      if (opened.has(name)) return;
      opened.add(name);
      for (const entry of list) add(entry, [...within, name]);
    } else if (word !== name) {
      throw new UsageError(
        `There is no list "${name}" in plugins.servalive.lists.${didYouMean(name, lists.keys())}`,
      );
    } else {
      const target = parseTarget(word) ?? (PATTERN.test(word) ? { kind: 'pattern', label: word } : undefined);
      if (target) targets.set(word, target);
      else for (const each of unfold(word) ?? refuse(word, within.at(-1))) add(each, within);
    }
    if (targets.size > TARGET_LIMIT) throw new UsageError(`Expected at most ${TARGET_LIMIT} targets.`);
  }

  for (const word of words) add(word.trim(), []);
  if (targets.size === 0) throw new UsageError(`There is no target in ${words.join(', ')}.`);
  return [...targets.values()];
}

/** The words that `a,b` or a range stands for. In a URL only the host has ranges. */
function unfold(word: string): string[] | undefined {
  const [, start = '', place = word, end = ''] = /^(.*?:\/\/(?:[^/]*@)?)([^/?#]*)(.*)$/s.exec(word) ?? [];
  const items = start ? [word] : listItems(word);
  const words = items.length > 1 ? items : expandRanges(place).map((each) => start + each + end);
  return words[0] === word ? undefined : words;
}

function refuse(word: string, list: string | undefined): never {
  const where = list ? ` in the list ${list}` : '';
  const hint = /^[^:]+:\/\/[^:/]+(\/|$)/.test(word) ? ' It needs a port.' : '';
  throw new UsageError(`Expected ${FORMS}${where}, but got "${withoutPassword(word)}".${hint}`);
}
