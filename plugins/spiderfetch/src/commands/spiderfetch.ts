import { join } from 'node:path';
import { hasColor } from '@myshell/lib/color';
import { Downloader } from '@myshell/lib/download';
import { parseAddress } from '@myshell/lib/download/address';
import { messageOf } from '@myshell/lib/errors';
import { expandHome } from '@myshell/lib/home';
import { interruptible } from '@myshell/lib/interrupt';
import { MIB } from '@myshell/lib/read';
import { packagePath } from '@myshell/lib/package-path';
import { Args, Command, Failure, UsageError } from '@myshell/sdk';
import { normalize, type Page, scan } from '../find/scan.js';
import { flags } from '../flags.js';
import { highlight, legend } from '../highlight.js';
import { Output } from '../output.js';
import { Report, type Result } from '../report.js';
import { EMPTY_RULE, matches, only, parsePattern, type Rule } from '../rule.js';
import { run } from '../run.js';
import { readSavedPage } from '../saved-page.js';

export default class Spiderfetch extends Command {
  static override summary = 'Find the links on a page, and download those that match';
  static override usage = ['spiderfetch URL [REGEX] [FLAGS]', 'spiderfetch --useindex FILE [REGEX] [FLAGS]'];
  static override enableJsonFlag = true;
  static override args = {
    url: Args.string({ description: 'The page to begin at. Leave it out with --useindex' }),
    regex: Args.string({ description: 'Take only the URLs that match; a leading (?i) ignores case' }),
  };
  static override flags = flags;
  static override examples = [
    "spiderfetch https://example.org/talks/ '\\.pdf$' --out talks",
    "spiderfetch https://example.org/ '(?i)\\.jpe?g$' --dump",
    'spiderfetch --useindex saved.html --base https://example.org/ --dumpcolor',
    'spiderfetch https://example.org/docs/ --recipe mirror --below --jobs 8',
  ];

  async run(): Promise<Result | undefined> {
    const { args, flags } = await this.parse(Spiderfetch);
    const isLonePattern = flags.useindex !== undefined && args.regex === undefined;
    const [address, pattern] = isLonePattern ? [flags.base, args.url] : [flags.base ?? args.url, args.regex];
    const typed = address === undefined ? undefined : normalize(parseAddress(address));
    const filter = pattern === undefined ? undefined : parsePattern(pattern);
    const pageLimit = flags['max-page-size'] * MIB;
    const rules = (await this.#rules(flags.recipe))
      .map((rule) => (flags.dump || flags.fetch ? only(flags.dump ? 'dump' : 'fetch', rule) : rule))
      .map((rule) => ({ ...rule, tree: (flags.tree as boolean | undefined) ?? rule.tree }));

    const downloader = new Downloader({
      ...flags,
      userAgent: `spiderfetch/${Spiderfetch.plugin?.version ?? ''}`,
    });
    const url = typed && downloader.credentials.trust(typed).href;
    const start = flags.useindex === undefined ? url : await readSavedPage(flags.useindex, url, pageLimit);
    if (!start) throw new UsageError('Expected a URL, or --useindex FILE. See "spiderfetch --help".');
    if (flags.dumpcolor) {
      this.#showPage(
        typeof start === 'string' ? await readPage(downloader, start, pageLimit) : start,
        filter,
      );
      return undefined;
    }

    const [out, output] = [expandHome(flags.out), new Output()];
    const report = new Report(out, this.jsonEnabled() ? undefined : output.print);
    const limits = { maxPages: flags['max-pages'], pageLimit, robots: !flags['no-robots'] };
    const plan = { ...flags, ...limits, start, rules, filter, out, state: this.host.dirs.state };
    // URLs that scroll by are progress enough.
    const isQuiet = rules.every(({ fetch }) => fetch.length === 0) && process.stdout.isTTY;
    return interruptible(async (signal) => {
      signal.addEventListener('abort', downloader.close);
      const work = (): Promise<void> => run(plan, downloader, report, signal).finally(downloader.close);
      await output.during(work, isQuiet ? undefined : () => report.progress());
      for (const line of report.summary()) process.stderr.write(`${line}\n`);
      if (report.hasFailed) process.exitCode = 1;
      return report.result;
    });
  }

  async #rules(recipe: string | undefined): Promise<Rule[]> {
    if (recipe === undefined) return [{ ...EMPTY_RULE, fetch: [/./] }];
    const { loadRecipe } = await import('../recipe.js');
    return loadRecipe(recipe, {
      bundled: packagePath(Spiderfetch, 'data/recipes'),
      user: join(this.host.dirs.config, 'recipes'),
    });
  }

  #showPage(page: Page, filter: RegExp | undefined): void {
    const { text, matches: all, resolve } = scan(page);
    const shown = all.filter((match) => !filter || matches([filter], resolve(match)?.href ?? match.value));
    process.stdout.write(highlight(text, shown) + (text.endsWith('\n') ? '' : '\n'));
    if (hasColor() && hasColor(process.stderr)) process.stderr.write(`${legend()}\n`);
  }
}

async function readPage(downloader: Downloader, url: string, limit: number): Promise<Page> {
  try {
    const { body, type, url: base } = await downloader.read(new URL(url), { limit: () => limit });
    return { body, type, name: base, base };
  } catch (error) {
    throw new Failure(`${url}: ${messageOf(error)}`, { cause: error });
  } finally {
    downloader.close();
  }
}
