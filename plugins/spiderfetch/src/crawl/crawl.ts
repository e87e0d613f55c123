import type { Credentials } from '@myshell/lib/download/credentials';
import { canDownload } from '@myshell/lib/download/address';
import { assertMayFollow, isDiskFault } from '@myshell/lib/download/fault';
import type { Naming } from '@myshell/lib/download/save';
import { eachAtOnce } from '@myshell/lib/each';
import { messageOf } from '@myshell/lib/errors';
import { Failure } from '@myshell/sdk';
import { linksOf, type Page, scan } from '../find/scan.js';
import type { Report } from '../report.js';
import type { Find, Frontier, Job } from './frontier.js';
import type { Notes } from './notes.js';
import type { Robots } from './robots.js';
import type { Sources } from './sources.js';

export interface Parts {
  frontier: Frontier;
  sources: Sources;
  notes: Notes;
  robots?: Robots;
  credentials: Credentials;
  report: Report;
  signal: AbortSignal;
}

/** Ends the whole crawl, since every other URL would fail in the same way. */
export class Halt extends Failure {}

/** Works through the levels, breadth first. */
export class Crawl {
  /** For each rule, the pages that it has read: redirects may lead several links to one. */
  readonly #read: Set<string>[] = [];
  #level = 0;

  constructor(private readonly parts: Parts) {}

  async run(start: string | Page, jobs: number): Promise<void> {
    const { frontier } = this.parts;
    if (typeof start === 'string') {
      this.#take(frontier.begin(start));
      for (const job of frontier.first(start)) await this.#visit(job);
    } else {
      if (start.base) frontier.addSite(start.base);
      this.#scan(start);
    }
    for (let level; (level = frontier.advance()).length > 0;) {
      this.#level++;
      this.parts.report.expect(level.length);
      await eachAtOnce(level, jobs, (job) => this.#visit(job));
    }
  }

  async #visit(job: Job): Promise<void> {
    const { report, signal } = this.parts;
    try {
      if (canDownload(job.url)) await this.#follow(job, [job.url]);
      else report.passOver(job.url);
    } catch (error) {
      signal.throwIfAborted();
      if (error instanceof Halt || isDiskFault(error)) throw error;
      if (this.#level === 0) throw new Failure(`${job.url}: ${messageOf(error)}`, { cause: error });
      report.fail(job.url, messageOf(error));
    } finally {
      report.end(job.url);
    }
  }

  async #follow(job: Job, chain: string[]): Promise<void> {
    const { frontier, sources, notes, robots, report } = this.parts;
    const url = chain.at(-1) ?? '';
    // The first page is the user's own choice, wherever it leads.
    const isFirst = this.#level === 0;
    if (isFirst) frontier.addSite(url);
    const spiders = job.spider && (chain.length === 1 || frontier.maySpider(url));
    if (!spiders && !job.fetch) return;
    if (!isFirst && robots && !(await robots.allows(url))) {
      report.forbid();
      return;
    }

    const read = (this.#read[frontier.index] ??= new Set());
    const reads = spiders && !read.has(url);
    if (reads) read.add(url);
    const known = reads ? notes.findsOn(url, this.#level) : undefined;
    const {
      redirect,
      type = '',
      body,
      download,
    } = await sources.get(url, {
      read: reads && !known,
      force: isFirst,
      keep: frontier.mayReturn(url) || frontier.mayReturn(job.url),
      save: job.fetch ? namingOf(job, url) : undefined,
      ...report.begin(job.url),
    });
    if (redirect) {
      assertMayFollow(chain, redirect);
      return this.#follow(job, [...chain, redirect]);
    }
    if (download && job.fetch) report.save(download);
    if (known) this.#take(known);
    else if (body)
      notes.add({ url, level: this.#level, finds: this.#scan({ body, type, name: url, base: url }) });
    if (known ?? body) report.countPage();
  }

  /** Gives what was new on a page. */
  #scan(page: Page): Find[] {
    const { frontier, credentials, report } = this.parts;
    const found = scan(page);
    return linksOf(found).flatMap((link) => {
      const url = found.resolve(link);
      if (!url && !page.base && /^[^#:]+$/.test(link.value)) report.missBase();
      return url ? this.#take(frontier.consider(credentials.take(url).href)) : [];
    });
  }

  #take(finds: Find[]): Find[] {
    const fresh = finds.filter((find) => this.parts.frontier.admit(find));
    for (const [action, url] of fresh) if (action === 'dump') this.parts.report.dump(url);
    return fresh;
  }
}

// In a tree, `docs` that leads to `docs/` belongs where it led; a file on a download server does not.
function namingOf({ url: first, tree }: Job, last: string): Naming {
  const [link, target] = [new URL(first), new URL(last)];
  return { link: tree && link.hostname === target.hostname ? target : link, tree };
}
