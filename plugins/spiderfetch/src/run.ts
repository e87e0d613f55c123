// Puts the parts of a crawl together, and takes them down again.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Downloader } from '@myshell/lib/download';
import { isDiskFault, plainReason } from '@myshell/lib/download/fault';
import { Folder } from '@myshell/lib/download/folder';
import { assertOwn } from '@myshell/lib/home';
import { Failure } from '@myshell/sdk';
import { Crawl, Halt } from './crawl/crawl.js';
import { Frontier, type Scope } from './crawl/frontier.js';
import { LastingNotes, Notes } from './crawl/notes.js';
import { Robots } from './crawl/robots.js';
import { Sources } from './crawl/sources.js';
import type { Page } from './find/scan.js';
import type { Report } from './report.js';

export interface Plan extends Scope {
  start: string | Page;
  out: string;
  state: string;
  jobs: number;
  robots: boolean;
  restart: boolean;
  pageLimit: number;
}

export async function run(
  plan: Plan,
  downloader: Downloader,
  report: Report,
  signal: AbortSignal,
): Promise<void> {
  const recurses = plan.rules.some(({ spider }) => spider.length > 0);
  // V8 would let the heap of a long crawl grow to four times what it holds.
  if (recurses) (await import('node:v8')).setFlagsFromString('--heap-growing-percent=50');
  let state: string | undefined;
  const stateDir = (name: string): string => join((state ??= usable(plan.state)), name);
  const lasting = recurses
    ? await LastingNotes.open(stateDir('crawls'), identityOf(plan), plan.restart)
    : undefined;
  const notes = lasting ?? new Notes();
  if (notes.answers.size > 0)
    process.stderr.write('Picking up an interrupted crawl. --restart begins anew.\n');

  let opened: Promise<Folder> | undefined;
  const folder = (): Promise<Folder> =>
    (opened ??= Folder.open(plan.out, stateDir('folders')).catch((error: unknown) => {
      throw new Halt(`Cannot download into ${plan.out}: ${plainReason(error)}.`);
    }));
  const sources = new Sources(downloader, { notes, out: plan.out, folder }, plan.pageLimit);
  const frontier = new Frontier(plan);
  const robots = recurses && plan.robots ? new Robots(sources, downloader.pace) : undefined;
  const { credentials } = downloader;

  let finished = false;
  try {
    await new Crawl({ frontier, sources, notes, robots, credentials, report, signal }).run(
      plan.start,
      plan.jobs,
    );
    finished = true;
  } catch (error) {
    if (!isDiskFault(error)) throw error;
    throw new Failure(`Cannot write: ${plainReason(error)}. Make room, then run the same command to go on.`);
  } finally {
    lasting?.close({ finished });
    (await opened?.catch(() => undefined))?.close();
  }
  if (frontier.isCutOff) report.cutOff(plan.maxPages);
}

function identityOf({ start, rules, filter, host, below, maxPages, out }: Plan): string {
  const source = typeof start === 'string' ? start : [start.base, start.body.toString('latin1')];
  return JSON.stringify(
    [source, rules, filter, below ? 'below' : host, maxPages, resolve(out)],
    (_key, value: unknown) => (value instanceof RegExp ? String(value) : value),
  );
}

/** The state folder or, where that is read-only or another user's, one that goes with the process. */
function usable(state: string): string {
  try {
    assertOwn(state);
    mkdirSync(state, { recursive: true });
    return state;
  } catch {
    const scratch = mkdtempSync(join(tmpdir(), 'spiderfetch-'));
    process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
    return scratch;
  }
}
