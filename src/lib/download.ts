// The one client for transfers over HTTP, HTTPS and FTP. URLs that come out of here hold no credentials.
import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { MIB } from './read.js';
import { Credentials } from './download/credentials.js';
import { assertMayFollow, cutShort, Fault, Redirect } from './download/fault.js';
import type { Ftp, FtpEntry } from './download/ftp.js';
import { Http } from './download/http.js';
import { Pace } from './download/pace.js';
import type { Part } from './download/part.js';
import {
  type Head,
  isCurrent,
  isSameVersion,
  type Reply,
  type Request,
  type Version,
} from './download/transport.js';
import { proxyFor } from './net/proxy.js';

export interface DownloaderOptions {
  userAgent?: string;
  /** How long a server may stay silent, in milliseconds. */
  timeout?: number;
  /** How often to try again without getting further. */
  retries?: number;
  /** The least time between two requests to one host. */
  delay?: number;
  signal?: AbortSignal;
}

export interface ReadOptions {
  /** False throws a Redirect in place of following it. */
  follow?: boolean;
  /** More headers, for HTTP. */
  headers?: Record<string, string>;
  /** The most bytes to take of this reply. At 0 its body is left unread. */
  limit?: (head: Head) => number;
  onProgress?: (done: number, total: number | undefined) => void;
  onRetry?: (fault: Fault, wait: number) => void;
}

const FIRST_WAIT = 500;
const LONGEST_WAIT = 30_000;
const LONGEST_RETRY_AFTER = 15 * 60_000;
// A body with a limit must also end within this many time-outs, or a slow drip would hold us for ever.
const TIMEOUTS_A_PAGE = 20;

export class Downloader {
  readonly credentials = new Credentials();
  readonly pace: Pace;
  readonly #http: Http;
  readonly #timeout: number;
  readonly #retries: number;
  readonly #closing = new AbortController();
  readonly #signal: AbortSignal | undefined;
  #ftp: Ftp | undefined;

  constructor({
    userAgent = 'myshell',
    timeout = 30_000,
    retries = 4,
    delay = 0,
    signal,
  }: DownloaderOptions = {}) {
    this.#http = new Http(userAgent, timeout);
    this.#timeout = timeout;
    this.#retries = retries;
    this.#signal = signal;
    this.pace = new Pace(delay, this.#closing.signal);
    setMaxListeners(0, this.#closing.signal);
    signal?.addEventListener('abort', this.close);
    if (signal?.aborted) this.close();
  }

  /** Ends every transfer and connection. */
  readonly close = (): void => {
    this.#signal?.removeEventListener('abort', this.close);
    this.#closing.abort();
    this.#http.close();
    this.#ftp?.close();
  };

  /** Reads a URL into memory. The limit is 32 MiB unless one is given. */
  read(url: URL, options: ReadOptions = {}): Promise<Head & { body: Buffer }> {
    return this.#retry(options, async () => {
      const reply = await this.#open({ url }, options);
      const pieces: Buffer[] = [];
      let size = 0;
      await this.#drain(reply, { limit: () => 32 * MIB, ...options }, (piece) => {
        pieces.push(Buffer.from(piece));
        return (size += piece.length);
      });
      return { ...headOf(reply), body: Buffer.concat(pieces) };
    });
  }

  /** Asks about a URL without fetching it. */
  stat(url: URL): Promise<Head> {
    return this.#retry({}, async () => {
      const reply = await this.#open({ url, headOnly: true }).catch((error: unknown) => {
        const refusesHead = error instanceof Fault && [403, 405, 501].includes(error.details.status ?? 0);
        if (refusesHead) return this.#open({ url });
        throw error;
      });
      reply.discard();
      return headOf(reply);
    });
  }

  /** Sends a file by HTTP's PUT. It is never tried again: the first try may have arrived. */
  async put(url: URL, file: string, options: Pick<ReadOptions, 'follow' | 'headers'> = {}): Promise<void> {
    (await this.#open({ url, upload: file }, options)).discard();
  }

  /** Lists a folder of an FTP server. Gives undefined where the way there is HTTP, which has only pages. */
  async list(url: URL): Promise<FtpEntry[] | undefined> {
    if (!speaksFtp(url)) return undefined;
    return this.#retry({}, async () => {
      const ftp = await this.#loadFtp();
      await this.pace.turn(url.host);
      return ftp.list({ url, login: this.credentials.loginFor(url) });
    });
  }

  /**
   * Fills `part` with the whole of a URL, going on from what it holds; the caller then names it.
   * Nothing is fetched if `have` gives a version that is still current. It is asked before the request,
   * and again with the reply's head.
   */
  async receive(
    url: URL,
    part: Part,
    options: ReadOptions & { have?: (head?: Head) => Version | undefined } = {},
  ): Promise<Head & { unchanged: boolean }> {
    const attempt = async (): Promise<Head & { unchanged: boolean }> => {
      const reply = await this.#openRest(
        { url, known: options.have?.(), resume: part.resumePoint() },
        options,
      );
      const copy = options.have?.(reply);
      if (reply.unchanged || (copy && isCurrent(copy, reply.version))) {
        reply.discard();
        part.remove();
        return { ...headOf(reply), unchanged: true };
      }
      const size = await part.write(reply.version, reply.offset, (add) => this.#drain(reply, options, add));
      return { ...headOf(reply), version: { ...reply.version, size }, unchanged: false };
    };
    try {
      return await this.#retry(options, attempt, () => part.size);
    } catch (error) {
      const isFinal = error instanceof Fault && !(error instanceof Redirect) && !error.details.transient;
      if (part.size === 0 || isFinal) part.remove();
      throw error;
    }
  }

  /** Opens the rest of a file or, where that would not fit the part that we hold, the whole. */
  async #openRest(request: Request, options: ReadOptions): Promise<Reply> {
    const { resume } = request;
    if (!resume) return this.#open(request, options);
    const reply = await this.#open(request, options).catch((error: unknown) => {
      if (error instanceof Fault && error.details.status === 416) return undefined;
      throw error;
    });
    if (reply?.offset === 0) return reply;
    if (reply && reply.offset <= resume.offset && isSameVersion(resume.version, reply.version)) return reply;
    reply?.discard();
    return this.#open({ ...request, resume: undefined }, options);
  }

  async #open(request: Request, { follow = true, headers }: ReadOptions = {}): Promise<Reply> {
    const chain: string[] = [];
    for (let url = this.credentials.take(request.url); ;) {
      chain.push(url.href);
      if (request.upload !== undefined && url.protocol === 'ftp:')
        throw new Fault('an upload cannot go to FTP');
      const transport = speaksFtp(url) ? await this.#loadFtp() : this.#http;
      await this.pace.turn(url.host);
      try {
        const reply = await transport.open({
          ...request,
          url,
          headers,
          login: this.credentials.loginFor(url),
        });
        if (reply.offset === 0 || request.resume) return reply;
        reply.discard();
        throw new Fault('the server sent a part that was not asked for');
      } catch (error) {
        const { transient, retryAfter = Infinity } = error instanceof Fault ? error.details : {};
        if (transient && retryAfter <= LONGEST_RETRY_AFTER) this.pace.hold(url.host, retryAfter);
        if (!(error instanceof Redirect)) throw error;
        url = this.credentials.take(error.target);
        if (!follow) throw new Redirect(url);
        assertMayFollow(chain, url.href);
      }
    }
  }

  /** Passes a body to `add`, which gives the size so far, and makes sure that it is whole and within its limit. */
  async #drain(reply: Reply, options: ReadOptions, add: (piece: Buffer) => number): Promise<void> {
    const limit = options.limit?.(reply) ?? Infinity;
    const time = limit === Infinity ? Infinity : TIMEOUTS_A_PAGE * this.#timeout;
    const deadline = performance.now() + time;
    const total = reply.version.size;
    const tooLarge = (): Fault =>
      new Fault(`larger than the limit of ${Number((limit / MIB).toPrecision(3))} MiB`);
    if (limit === 0 || (total ?? 0) > limit) {
      reply.discard();
      if (limit === 0) return;
      throw tooLarge();
    }
    let done = reply.offset;
    await reply.read((piece) => {
      if (done + piece.length > limit) throw tooLarge();
      if (performance.now() > deadline) throw new Fault(`did not end within ${time / 1000}s`);
      done = add(piece);
      options.onProgress?.(done, total);
    });
    if (total !== undefined && done !== total) throw cutShort();
  }

  /** Tries again after a transient fault, ever more slowly. A try that raised `progress` is not counted. */
  async #retry<T>({ onRetry }: ReadOptions, attempt: () => Promise<T>, progress = () => 0): Promise<T> {
    const { signal } = this.#closing;
    for (let failures = 0, furthest = progress(); ; failures++) {
      try {
        return await attempt();
      } catch (error) {
        signal.throwIfAborted();
        if (!(error instanceof Fault) || !error.details.transient) throw error;
        if (progress() > furthest) [failures, furthest] = [0, progress()];
        if (failures >= this.#retries) throw error;
        const wait = error.details.retryAfter ?? Math.min(FIRST_WAIT * 2 ** failures, LONGEST_WAIT);
        if (wait > LONGEST_RETRY_AFTER)
          throw new Fault(
            `${error.message}: try again in ${Math.ceil(wait / 60_000)} minutes`,
            error.details,
          );
        onRetry?.(error, wait);
        await sleep(wait, undefined, { signal });
      }
    }
  }

  async #loadFtp(): Promise<Ftp> {
    const { Ftp } = await import('./download/ftp.js');
    return (this.#ftp ??= new Ftp(this.#timeout));
  }
}

function speaksFtp(url: URL): boolean {
  return url.protocol === 'ftp:' && !proxyFor(url);
}

function headOf({ url, version, type, filename }: Reply): Head {
  return { url, version, type, filename };
}
