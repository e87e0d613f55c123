// Reads the lines of traceroute (Linux, macOS and BSD) and of tcptraceroute.
import { isIP } from 'node:net';

/** A probe that nothing answered has nulls. */
export interface Probe {
  address: string | null;
  name: string | null;
  ms: number | null;
  /** An ICMP error, as the program marks it: `!X`, `!H`. */
  note: string | null;
}

export interface Hop {
  hop: number;
  probes: Probe[];
  /** Where this hop answered in TCP. */
  port?: 'open' | 'closed';
}

const WORD = /[\d.]+ ms\b|\S+/g;

/** The address that is traced, from the line that either program begins with. */
export function parseHeading(line: string): string | undefined {
  const [, name = '', address = name] =
    /^(?:traceroute6?|Tracing the path) to (\S+?),?\s+(?:\((\S+?)\))?/.exec(line) ?? [];
  return isIP(address) ? address : undefined;
}

export function parseHop(line: string): Hop | undefined {
  const [, number, rest = ''] = /^ *(\d+) (.*)/.exec(line) ?? [];
  if (!number) return undefined;
  const hop: Hop = { hop: Number(number), probes: [] };
  let sender: Pick<Probe, 'address' | 'name'> = { address: null, name: null };
  let name: string | null = null;
  for (const word of rest.match(WORD) ?? []) {
    const bare = word.replace(/^\((.*)\)$/, '$1');
    const last = hop.probes.at(-1);
    if (word === '*') hop.probes.push({ address: null, name: null, ms: null, note: null });
    else if (word.endsWith(' ms')) hop.probes.push({ ...sender, ms: Number.parseFloat(word), note: null });
    else if (/^!./.test(word) && last) last.note = word;
    else if (/^<syn,ack\b|^\[open\b/.test(word)) hop.port = 'open';
    else if (/^<(\w+,)*rst\b|^\[closed\b/.test(word)) hop.port ??= 'closed';
    else if (isIP(bare)) [sender, name] = [{ address: bare, name }, null];
    else if (/^\w/.test(word)) name = word;
  }
  return hop;
}

/** Turns output into hops as it comes. */
export class HopReader {
  #partial = '';
  #given = 0;

  constructor(private readonly probesPerHop: number) {}

  /** Both programs end a line only when the next hop has answered, so a hop is given once it has all its probes. */
  push(text: string): Hop[] {
    const lines = (this.#partial + text).split('\n');
    this.#partial = lines.pop() ?? '';
    const isWhole = parseHop(this.#partial)?.probes.length === this.probesPerHop;
    const hops = [...lines, ...(isWhole ? [this.#partial] : [])].flatMap((line) => parseHop(line) ?? []);
    const fresh = hops.filter(({ hop }) => hop > this.#given);
    this.#given = fresh.at(-1)?.hop ?? this.#given;
    return fresh;
  }

  end(): Hop[] {
    return this.push('\n');
  }
}

export function isSilent({ probes }: Hop): boolean {
  return probes.every(({ address }) => !address);
}
