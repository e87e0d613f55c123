// Not Node's fetch: it takes longer to load than most pages take to arrive, and sends no ftp URL to a proxy.
import { createReadStream, statSync } from 'node:fs';
import * as http from 'node:http';
import * as https from 'node:https';
import { canDownload, redact } from './address.js';
import { decoderFor, discardBody, readBody } from './body.js';
import { Fault, networkFault, Redirect, stalled } from './fault.js';
import { extentOf, filenameOf, locationOf, requestHeaders, retryAfterOf } from './headers.js';
import { Routes } from './routes.js';
import type { Reply, Request, Transport } from './transport.js';

const REDIRECTS = [301, 302, 303, 307, 308];
const TRANSIENT = [408, 425, 429, 500, 502, 503, 504];

export class Http implements Transport {
  readonly #routes: Routes;
  readonly #serversUp = new Set<string>();

  constructor(
    private readonly userAgent: string,
    private readonly timeout: number,
  ) {
    this.#routes = new Routes(timeout);
  }

  async open(request: Request): Promise<Reply> {
    const { url, upload } = request;
    const sentHeaders = requestHeaders(request, this.userAgent);
    if (upload !== undefined) sentHeaders['content-length'] = statSync(upload).size;
    const route = await this.#routes.to(url, sentHeaders);
    const response = await this.#send(route, request).catch((error: unknown) => {
      throw networkFault(error, this.#serversUp.has(url.host));
    });
    this.#serversUp.add(url.host);
    const { statusCode: status = 0, headers } = response;
    const unchanged = status === 304 && request.known !== undefined;
    if (status >= 300 && !unchanged) {
      discardBody(response);
      // "See Other" would have the upload made again, to a page that only reports on it.
      throw upload !== undefined && status === 303
        ? new Fault('HTTP 303 See Other', { status })
        : refusal(response, url);
    }
    const filename = filenameOf(headers);
    const decoder = decoderFor(response, filename ?? url.pathname);
    const { version, offset } = extentOf(headers, status === 206);
    return {
      url: url.href,
      // Sizes and ranges count the compressed bytes. So such a part fits nowhere, and the whole is asked for.
      version: decoder ? { ...version, size: undefined } : version,
      offset: decoder && offset > 0 ? NaN : offset,
      type: headers['content-type'] ?? '',
      filename,
      unchanged,
      read: (use) => readBody(response, use, decoder?.()),
      discard: () => discardBody(response),
    };
  }

  close(): void {
    this.#routes.close();
  }

  #send(route: https.RequestOptions, { headOnly, upload }: Request): Promise<http.IncomingMessage> {
    const method = upload === undefined ? (headOnly ? 'HEAD' : 'GET') : 'PUT';
    return new Promise((resolve, reject) => {
      let response: http.IncomingMessage | undefined;
      const sent = (route.protocol === 'https:' ? https : http).request({
        ...route,
        method,
        timeout: this.timeout,
      });
      // The request's own time-out begins only once a proxy has given it a socket.
      const waiting = setTimeout(() => reject(stalled(this.timeout)), this.timeout).unref();
      sent
        .on('socket', () => clearTimeout(waiting))
        // A proxy's refusal would else be taken for the answer of the server.
        .on('proxyConnect', ({ statusCode }: { statusCode: number }) => {
          if (statusCode !== 200)
            reject(new Fault(`the proxy answered HTTP ${statusCode}`, { transient: statusCode >= 502 }));
        })
        .on('response', (message) => resolve((response = message)))
        .on('timeout', () => (response ?? sent).destroy(stalled(this.timeout)))
        .on('upgrade', (_message, socket) => {
          socket.destroy();
          reject(new Fault('the server does not answer in HTTP'));
        })
        .on('error', reject);
      if (upload === undefined) sent.end();
      else
        createReadStream(upload)
          .on('error', (error) => sent.destroy(error))
          .pipe(sent);
    });
  }
}

function refusal({ statusCode: status = 0, headers }: http.IncomingMessage, url: URL): Fault {
  const target = REDIRECTS.includes(status) ? locationOf(headers, url) : null;
  if (target && !canDownload(target.href)) return new Fault(`redirects to ${redact(target.href)}`);
  if (target) return new Redirect(Object.assign(target, { hash: '' }));
  const details = { status, transient: TRANSIENT.includes(status), retryAfter: retryAfterOf(headers) };
  return new Fault(`HTTP ${status} ${http.STATUS_CODES[status] ?? ''}`.trim(), details);
}
