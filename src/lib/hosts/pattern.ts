// Patterns: all, NAME, a,b, web*, exp:REGEX, tag:a,+b,-c, not:P, out: and P+Q.
import { messageOf } from '../errors.js';
import { didYouMean } from '../nearest.js';
import { UsageError } from '../../sdk/errors.js';
import { type Host, labelOf, parseAddress } from './address.js';
import { parseLine } from './host-file.js';
import { expandRanges } from './ranges.js';
import { tagged } from './tags.js';
import { hasWildcard, wildcardRegex } from './wildcards.js';

const PREFIX = /^(?:(?:exp|tag|not|out):|all(?:[+,]|$))/;
/** The first name of a list, and the rest. A comma in a range, or between jump hosts, parts no names. */
const LIST = /^((?:[^,|[]|\[[^\]]*\])*),(.*)$/s;

export interface Choice {
  hosts: Host[];
  /** Whether a name that is not among them is taken as an address. */
  open?: boolean | undefined;
  /** What `out:` reads. */
  piped?: string | undefined;
  /** What to say of a name that is not among them, in place of the nearest one. */
  hintFor?: ((name: string) => string | undefined) | undefined;
}

export function hasPrefix(pattern: string): boolean {
  return PREFIX.test(pattern);
}

export class Selector {
  #byName?: Map<string, Host[]>;

  constructor(private readonly choice: Choice) {}

  /** The hosts of a pattern, each once, in the order of its parts and then of the file. */
  select(pattern: string): Host[] {
    const parts = this.split(pattern);
    if (parts.length === 1) return this.#evaluate(pattern);
    return distinct(parts.flatMap((part) => this.#evaluate(part)));
  }

  /** The parts of a union. Any other + belongs to a regex or a tag. */
  split(pattern: string): string[] {
    const [first = '', ...pieces] = pattern.split(/(?<![,\\]|tag:)\+/);
    const parts = [first];
    for (const piece of pieces) {
      const afterName = !/^(?:not:)*(?:exp|tag):/.test(parts.at(-1) ?? '');
      if (afterName || hasPrefix(piece) || this.named(piece).length > 0) parts.push(piece);
      else parts.push(`${parts.pop() ?? ''}+${piece}`);
    }
    return parts;
  }

  /** The listed hosts with this name, this name in output, or this address. */
  named(name: string): Host[] {
    if (!this.#byName) {
      this.#byName = new Map();
      for (const host of this.choice.hosts) {
        const key = labelOf(host).toLowerCase();
        const namesakes = this.#byName.get(key);
        if (namesakes) namesakes.push(host);
        else this.#byName.set(key, [host]);
      }
    }
    return this.#byName.get(name.replaceAll(':', '-').toLowerCase()) ?? [];
  }

  #evaluate(pattern: string): Host[] {
    const { hosts, piped = '' } = this.choice;
    const rest = pattern.slice(4);
    if (pattern === 'all') return hosts;
    if (pattern.startsWith('tag:')) return tagged(hosts, rest);
    if (pattern.startsWith('exp:')) {
      const regex = compile(rest);
      return hosts.filter(({ name }) => regex.test(name));
    }
    if (pattern.startsWith('not:')) {
      const unwanted = new Set(this.#evaluate(rest));
      return hosts.filter((host) => !unwanted.has(host));
    }
    if (pattern === 'out:') return distinct(piped.split('\n').flatMap((line) => this.#pipedHosts(line)));
    const items = listItems(pattern);
    if (items.length > 1) return distinct(items.flatMap((item) => this.#evaluate(item)));
    if (hasWildcard(pattern)) return this.#matching(pattern);
    const named = this.named(pattern);
    if (named.length > 0) return named;
    return distinct(parseAddress(pattern).flatMap((host) => this.#listed(host, this.choice.open)));
  }

  /** A glob that finds nothing is refused, so that a slip in `not:` cannot choose every host. */
  #matching(glob: string): Host[] {
    const regex = wildcardRegex(expandRanges(glob), 'i');
    const spelledOut = /[@:|]/.test(glob);
    const found = this.choice.hosts.filter(
      (host) => regex.test(host.name) || (spelledOut && regex.test(host.address)),
    );
    if (found.length === 0) throw new UsageError(`No host matches "${glob}".`);
    return found;
  }

  /** A line holds a name, an entry of a host file, or dt's own output. */
  #pipedHosts(line: string): Host[] {
    const labels = /^(?:okay|fail)::[^:]*:[^:]*:([^:]*):/.exec(line)?.[1]?.split(/,(?![^[]*\])/);
    return (labels ?? [line]).flatMap((entry) => {
      const named = this.named(entry.trim());
      return named.length > 0 ? named : parseLine(entry).flatMap((host) => this.#listed(host, true));
    });
  }

  /** The listed hosts that agree with all that an address spells out. */
  #listed(wanted: Host, open = false): Host[] {
    const agrees = (host: Host): boolean =>
      (['user', 'port', 'proxy'] as const).every(
        (key) => wanted[key] === undefined || wanted[key] === host[key],
      );
    const found = this.named(wanted.name).filter(agrees);
    if (found.length > 0) return found;
    if (open) return [wanted];
    const addresses = this.choice.hosts.map((host) =>
      wanted.address === wanted.name ? host.name : host.address,
    );
    const isTag = this.choice.hosts.some(({ tags }) => tags.includes(wanted.name));
    const hint =
      this.choice.hintFor?.(wanted.address) ??
      didYouMean(wanted.address, isTag ? [`tag:${wanted.name}`] : addresses);
    throw new UsageError(`There is no host "${wanted.address}".${hint}`);
  }
}

/** The items of `a,b,c`. One that starts with tag:, exp: or not: takes all that follows. */
export function listItems(list: string): string[] {
  const items: string[] = [];
  let rest = list;
  for (let match; !/^(?:exp|tag|not):/.test(rest) && (match = LIST.exec(rest)); rest = match[2] ?? '')
    items.push(match[1] ?? '');
  return [...items, rest];
}

function compile(source: string): RegExp {
  // An unset variable must not choose every host.
  if (source === '') throw new UsageError('Expected a regex after "exp:".');
  try {
    return new RegExp(source);
  } catch (error) {
    throw new UsageError(`${messageOf(error)}.`);
  }
}

function distinct(hosts: Host[]): Host[] {
  return [...new Map(hosts.map((host) => [host.address, host])).values()];
}
