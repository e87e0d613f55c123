import type { Pace } from '@myshell/lib/download/pace';
import { assertMayFollow, Fault } from '@myshell/lib/download/fault';
import type { Sources } from './sources.js';

const AGENT = 'spiderfetch';
// RFC 9309 lets a crawler stop reading at 500 KiB.
const SIZE_LIMIT = 512 * 1024;
const LONGEST_DELAY = 60_000;

type Permit = (url: string) => boolean;

export class Robots {
  readonly #byOrigin = new Map<string, Promise<Permit>>();

  constructor(
    private readonly sources: Sources,
    private readonly pace: Pace,
  ) {}

  async allows(url: string): Promise<boolean> {
    if (!url.startsWith('http')) return true;
    const { origin } = new URL(url);
    const permit = this.#byOrigin.get(origin) ?? this.#load(new URL('/robots.txt', origin));
    this.#byOrigin.set(origin, permit);
    return (await permit)(url);
  }

  async #load(url: URL): Promise<Permit> {
    const text = await this.#read([url.href]).catch((error: unknown) => {
      if (!(error instanceof Fault)) throw error;
      const { status, transient } = error.details;
      // No file means no rules; a server in trouble may well have some.
      if (!transient && (status ?? 0) < 500) return '';
      throw new Fault(`robots.txt could not be read (${error.message}); --no-robots does without it`);
    });
    if (!text) return () => true;
    const { default: parse } = await import('robots-parser');
    const rules = parse(url.href, text);
    const delay = rules.getCrawlDelay(AGENT);
    if (delay) this.pace.slowTo(url.host, Math.min(delay * 1000, LONGEST_DELAY));
    return (address) => rules.isAllowed(address, AGENT) !== false;
  }

  async #read(chain: string[]): Promise<string> {
    const { redirect, body } = await this.sources.get(chain.at(-1) ?? '', {
      read: true,
      force: true,
      keep: true,
    });
    if (!redirect) return body?.toString('utf8', 0, SIZE_LIMIT) ?? '';
    assertMayFollow(chain, redirect);
    return this.#read([...chain, redirect]);
  }
}
