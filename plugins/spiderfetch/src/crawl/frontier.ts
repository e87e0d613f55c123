// Decides what becomes of each link, and so what the next level is. It touches neither network nor disk.
import { canDownload } from '@myshell/lib/download/address';
import { percentDecode } from '@myshell/lib/net/url';
import { namesBinary } from '../find/kinds.js';
import { EMPTY_RULE, matches, type Rule } from '../rule.js';

export type Action = 'spider' | 'fetch' | 'dump';
export type Find = [action: Action, url: string];

export interface Job {
  url: string;
  spider?: boolean;
  fetch?: boolean;
  tree?: boolean;
}

export interface Scope {
  rules: Rule[];
  /** Only URLs that match this too are fetched or dumped. */
  filter?: RegExp;
  /** Spider only on the first host. */
  host: boolean;
  /** Take nothing from outside the first page's folder. */
  below?: boolean;
  maxPages: number;
}

export class Frontier {
  /** Whether a page was left out for the limit. */
  isCutOff = false;
  readonly #sites = new Set<string>();
  readonly #pages = new Set<string>();
  readonly #taken = { fetch: new Set<string>(), dump: new Set<string>() };
  /** For each rule, the pages that it has been given. */
  readonly #given: Set<string>[];
  #next = new Map<string, Job>();
  /** The path of the first page's folder, after its redirects. */
  #folder = '/';
  #index = 0;
  #round = 1;

  constructor(private readonly scope: Scope) {
    this.#given = scope.rules.map(() => new Set());
  }

  /** Which rule the pages of this level are read by. */
  get index(): number {
    return this.#index;
  }

  get #rule(): Rule {
    return this.scope.rules[this.#index] ?? EMPTY_RULE;
  }

  get #nextIndex(): number {
    return this.#round < this.#rule.depth ? this.#index : this.#index + 1;
  }

  /** Takes in the first page. In a tree, that is one of the site's files too. */
  begin(url: string): Find[] {
    this.addSite(url);
    this.#pages.add(url);
    this.#given[0]?.add(url);
    return this.#rule.tree ? this.consider(url).filter(([action]) => action !== 'spider') : [];
  }

  addSite(url: string): void {
    this.#sites.add(siteOf(url));
    this.#folder = pathOf(url).replace(/[^/]*$/, '');
  }

  maySpider(url: string): boolean {
    return this.#isInBounds(url) && (!(this.scope.host || this.#rule.host) || this.#sites.has(siteOf(url)));
  }

  #isInBounds(url: string): boolean {
    return !this.scope.below || (this.#sites.has(siteOf(url)) && pathOf(url).startsWith(this.#folder));
  }

  /** What this level's rule would do with a link, and has not done yet. */
  consider(url: string): Find[] {
    if (!this.#isInBounds(url)) return [];
    const rule = this.#rule;
    const actions = (['fetch', 'dump'] as const).filter(
      (action) => !this.#taken[action].has(url) && this.#selects(rule[action], url),
    );
    const follows =
      this.#given[this.#nextIndex]?.has(url) === false &&
      matches(rule.spider, url) &&
      canDownload(url) &&
      !namesBinary(url) &&
      this.maySpider(url);
    const all: Action[] = follows ? ['spider', ...actions] : actions;
    if (all.length > 0 && rule.host && !this.#sites.has(siteOf(url))) return [];
    return all.map((action) => [action, url]);
  }

  /** Takes in a find, and tells whether it is new. A URL to spider or fetch joins the next level. */
  admit([action, url]: Find): boolean {
    const seen = action === 'spider' ? this.#given[this.#nextIndex] : this.#taken[action];
    if (!seen || seen.has(url)) return false;
    if (action === 'spider' && !this.#pages.has(url) && this.#pages.size >= this.scope.maxPages) {
      this.isCutOff = true;
      return false;
    }
    seen.add(url);
    if (action === 'spider') this.#pages.add(url);
    if (action !== 'dump') this.#queue({ url, [action]: true, tree: this.#rule.tree });
    return true;
  }

  /** The first level. */
  first(url: string): Job[] {
    this.#queue({ url, spider: true });
    return this.#takeNext();
  }

  /** Moves on a level. After a rule of endless depth, the next rule reads all the pages that it reached. */
  advance(): Job[] {
    const isSpent = this.#rule.depth === Infinity && ![...this.#next.values()].some(({ spider }) => spider);
    const heir = isSpent ? this.#given[this.#index + 1] : undefined;
    for (const url of (heir && this.#given[this.#index]) ?? []) {
      heir?.add(url);
      this.#queue({ url, spider: true });
    }
    if (isSpent || this.#nextIndex > this.#index) [this.#index, this.#round] = [this.#index + 1, 1];
    else this.#round++;
    return this.#takeNext();
  }

  /** Whether a page that is read now may be wanted again, as a download or by a later rule. */
  mayReturn(url: string): boolean {
    const { rules } = this.scope;
    const feedsLaterRule = ({ spider, depth }: Rule): boolean => depth === Infinity || matches(spider, url);
    return (
      rules.some(({ fetch }) => this.#selects(fetch, url)) ||
      rules.slice(this.#index, -1).some(feedsLaterRule)
    );
  }

  #selects(patterns: RegExp[], url: string): boolean {
    const { filter } = this.scope;
    return matches(patterns, url) && (!filter || matches([filter], url));
  }

  #queue(job: Job): void {
    this.#next.set(job.url, { ...this.#next.get(job.url), ...job });
  }

  #takeNext(): Job[] {
    const jobs = [...this.#next.values()];
    this.#next = new Map();
    return jobs;
  }
}

function siteOf(url: string): string {
  return new URL(url).host.replace(/^www\./, '');
}

// `/~ann/` and `/%7Eann/` are one folder.
function pathOf(url: string): string {
  return percentDecode(new URL(url).pathname).toString('latin1');
}
