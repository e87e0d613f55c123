// Makes each request once. Whoever wants the same URL later gets the first answer, and a copy of the page.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Downloader, ReadOptions } from '@myshell/lib/download';
import { Fault, Redirect } from '@myshell/lib/download/fault';
import type { Download, Folder } from '@myshell/lib/download/folder';
import { type Naming, pathFor, save } from '@myshell/lib/download/save';
import type { Head } from '@myshell/lib/download/transport';
import { isPage } from '../find/kinds.js';
import { normalize } from '../find/scan.js';
import type { Answer, Notes } from './notes.js';

export interface Need extends Pick<ReadOptions, 'onProgress' | 'onRetry'> {
  /** Give its content, if it is a page. */
  read?: boolean;
  /** Give its content, whatever it is. */
  force?: boolean;
  /** Keep a copy for a later need. */
  keep?: boolean;
  /** Download it. */
  save?: Naming;
}

export interface Source extends Answer {
  body?: Buffer;
  download?: Download & { changed: boolean };
}

export interface Places {
  notes: Notes;
  out: string;
  /** Opens the folder of downloads, which is made only when there is one. */
  folder: () => Promise<Folder>;
}

export class Sources {
  readonly #busy = new Map<string, Promise<unknown>>();
  readonly #faults = new Map<string, Fault>();

  constructor(
    private readonly downloader: Downloader,
    private readonly places: Places,
    private readonly pageLimit: number,
  ) {}

  /** Follows no redirect, but tells of it. */
  async get(url: string, need: Need): Promise<Source> {
    while (this.#busy.has(url)) await this.#busy.get(url);
    const fault = this.#faults.get(url);
    if (fault) throw fault;
    const work = this.#meet(url, need).finally(() => this.#busy.delete(url));
    this.#busy.set(url, Promise.allSettled([work]));
    return work;
  }

  async #meet(url: string, need: Need): Promise<Source> {
    const earlier = this.places.notes.answers.get(url);
    const source = (earlier && (await this.#recall(url, earlier, need))) ?? (await this.#ask(url, need));
    const { redirect, missing, type, download } = source;
    if (!earlier || (download && download.url !== earlier.savedAs))
      this.places.notes.add({ url, answer: { redirect, missing, type, savedAs: download?.url } });
    if (missing) throw new Fault(missing, { status: 404 });
    const wanted = !redirect && wantsBody(need, url, type ?? '');
    return { ...source, body: wanted ? this.#unpack(source.body ?? this.#readBack(download)) : undefined };
  }

  async #recall(url: string, answer: Answer, need: Need): Promise<Source | undefined> {
    const { redirect, missing, type = '', savedAs } = answer;
    if (redirect || missing || !(need.save || wantsBody(need, url, type))) return answer;
    const download = savedAs ? (await this.places.folder()).find(savedAs) : undefined;
    if (download) return { type, download: { ...download, changed: false } };
    const body = this.places.notes.page(url);
    if (!body || !need.save) return body && { type, body };

    const folder = await this.places.folder();
    const part = folder.partFor(need.save.link.href);
    const head = { url, type, version: { size: body.length } };
    writeFileSync(part.file, body);
    return { type, body, download: folder.place(need.save.link.href, part, head, pathFor(need.save, head)) };
  }

  async #ask(url: string, need: Need): Promise<Source> {
    const options = { follow: false, onProgress: need.onProgress, onRetry: need.onRetry };
    const isWanted = ({ type }: Head): boolean => wantsBody(need, url, type);
    try {
      if (need.save) {
        // A page that tells its size is a file like any other. One that does not may never end.
        const limit = (head: Head): number =>
          isWanted(head) && head.version.size === undefined ? this.pageLimit : Infinity;
        const folder = await this.places.folder();
        const download = await save(this.downloader, folder, new URL(url), {
          ...options,
          ...need.save,
          limit,
        });
        return { type: download.type, download };
      }
      const limit = (head: Head): number => (isWanted(head) ? this.pageLimit : 0);
      const page = await this.downloader.read(new URL(url), { ...options, limit });
      if (need.keep && isWanted(page)) this.places.notes.keepPage(url, page.body);
      return { type: page.type, body: page.body };
    } catch (error) {
      if (error instanceof Redirect) return { redirect: normalize(error.target)?.href };
      if (error instanceof Fault && error.details.status === 404) return { missing: error.message };
      if (error instanceof Fault) this.#faults.set(url, error);
      throw error;
    }
  }

  #readBack(download: Download | undefined): Buffer | undefined {
    if (!download) return undefined;
    if ((download.version.size ?? 0) <= this.pageLimit)
      return readFileSync(join(this.places.out, download.name));
    // Any other text of that size is data, and no loss.
    if (/html/i.test(download.type))
      throw new Fault('saved, but larger than the limit for reading its links');
    return undefined;
  }

  // Some servers compress a page though they were asked not to.
  #unpack(body: Buffer | undefined): Buffer | undefined {
    if (body?.[0] !== 0x1f || body[1] !== 0x8b) return body;
    try {
      return gunzipSync(body, { maxOutputLength: this.pageLimit });
    } catch {
      throw new Fault('a compressed page that is damaged, or larger than the limit');
    }
  }
}

function wantsBody({ read = false, force = false }: Need, url: string, type: string): boolean {
  return read && (force || isPage(url, type));
}
