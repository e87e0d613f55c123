import { join } from 'node:path';
import type { ReadOptions } from '@myshell/lib/download';
import type { Download } from '@myshell/lib/download/folder';
import { counted, printable } from '@myshell/lib/text';
import prettyBytes from 'pretty-bytes';
import prettyMs from 'pretty-ms';

export interface Result {
  pages: number;
  /** The limit on pages was reached. */
  cutOff: boolean;
  urls: string[];
  files: { url: string; file: string; size: number; status: 'downloaded' | 'unchanged' }[];
  failed: { url: string; error: string }[];
}

interface Transfer {
  done: number;
  total?: number;
  /** When the first bytes came, and how many there were then. */
  since?: [time: number, done: number];
  waiting?: string;
}

const LINES_OF_PROGRESS = 8;

/** Tells the user what a crawl does. */
export class Report {
  readonly result: Result = { pages: 0, cutOff: false, urls: [], files: [], failed: [] };
  readonly #active = new Map<string, Transfer>();
  readonly #saved = new Set<string>();
  readonly #schemes = new Set<string>();
  readonly #count = {
    jobs: 1,
    ended: 0,
    dumped: 0,
    downloaded: 0,
    bytes: 0,
    forbidden: 0,
    foreign: 0,
    relative: 0,
  };

  /** With no `print`, results are collected. */
  constructor(
    private readonly out: string,
    private readonly print?: (line: string) => void,
  ) {}

  expect(jobs: number): void {
    this.#count.jobs += jobs;
  }

  begin(url: string): Pick<ReadOptions, 'onProgress' | 'onRetry'> {
    const transfer: Transfer = { done: 0 };
    this.#active.set(url, transfer);
    return {
      onProgress(done, total) {
        transfer.since ??= [performance.now(), done];
        Object.assign(transfer, { done, total, waiting: undefined });
      },
      onRetry({ message }, wait) {
        Object.assign(transfer, { since: undefined, waiting: `${message}; again in ${prettyMs(wait)}` });
      },
    };
  }

  end(url: string): void {
    this.#active.delete(url);
    this.#count.ended++;
  }

  countPage(): void {
    this.result.pages++;
  }

  dump(url: string): void {
    this.#count.dumped++;
    if (this.print) this.print(printable(url));
    else this.result.urls.push(url);
  }

  save({ url, name, version: { size = 0 }, changed }: Download & { changed: boolean }): void {
    if (this.#saved.has(name)) return;
    this.#saved.add(name);
    if (changed) this.#count.downloaded++;
    if (changed) this.#count.bytes += size;
    const file = join(this.out, name);
    if (this.print) this.print(printable(file));
    else this.result.files.push({ url, file, size, status: changed ? 'downloaded' : 'unchanged' });
  }

  fail(url: string, error: string): void {
    this.result.failed.push({ url, error });
    process.stderr.write(`spiderfetch: ${printable(`${url}: ${error}`)}\n`);
  }

  forbid(): void {
    this.#count.forbidden++;
  }

  passOver(url: string): void {
    this.#count.foreign++;
    this.#schemes.add(url.slice(0, url.indexOf(':')));
  }

  cutOff(limit: number): void {
    this.result.cutOff = true;
    process.stderr.write(
      `spiderfetch: Stopped at the limit of ${counted(limit, 'page')}. --max-pages raises it.\n`,
    );
  }

  missBase(): void {
    this.#count.relative++;
  }

  /** Whether something failed, or all that was asked for was out of reach. */
  get hasFailed(): boolean {
    const { foreign, dumped } = this.#count;
    return (
      this.result.cutOff || this.result.failed.length > 0 || (foreign > 0 && this.#saved.size + dumped === 0)
    );
  }

  progress(): string {
    const { ended, jobs } = this.#count;
    const lines = [...this.#active].slice(0, LINES_OF_PROGRESS).map(([url, transfer]) => {
      const name = url.length > 40 ? `…${url.slice(-39)}` : url;
      return printable(`${name}  ${transfer.waiting ?? describe(transfer)}`);
    });
    return [`${ended} of ${counted(jobs, 'URL')}`, ...lines].join('\n');
  }

  /** Closing words. A dump that went well has none. */
  summary(): string[] {
    const { dumped, downloaded, bytes, forbidden, foreign, relative } = this.#count;
    const [unchanged, failed] = [this.#saved.size - downloaded, this.result.failed.length];
    const tally = [
      `Downloaded ${counted(downloaded, 'file')} (${prettyBytes(bytes)})`,
      unchanged > 0 && `${unchanged} unchanged`,
      failed > 0 && `${failed} failed`,
    ];
    return [
      this.#saved.size > 0 && `${tally.filter(Boolean).join(', ')}.`,
      this.#saved.size + dumped + failed + forbidden + foreign === 0 && 'No link matched.',
      forbidden > 0 && `robots.txt forbids ${counted(forbidden, 'URL')}.`,
      foreign > 0 &&
        `Cannot download ${counted(foreign, 'URL')} (${[...this.#schemes].join(', ')}). --dump prints them.`,
      relative > 0 && `Left out ${counted(relative, 'relative link')}. Pass --base URL to resolve them.`,
    ].filter((line) => line !== false);
  }
}

function describe({ done, total, since }: Transfer): string {
  if (!since) return '';
  const rate = ((done - since[1]) * 1000) / (performance.now() - since[0] + 1);
  const amount = total ? `${Math.floor((100 * done) / total)}% of ${prettyBytes(total)}` : prettyBytes(done);
  const left = total && rate > 0 ? `, ${prettyMs(Math.ceil((total - done) / rate) * 1000)} left` : '';
  return `${amount}, ${prettyBytes(Math.round(rate))}/s${left}`;
}
