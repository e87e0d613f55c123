// Not undici: it takes longer to load than most pages take to arrive, and sends no ftp URL to a proxy.
import * as http from 'node:http';
import * as https from 'node:https';
import { hostOf } from '../net/url.js';
import { canDownload, redact } from './address.js';
import { discardBody, readBody, tapped } from './body.js';
import { Fault, networkFault, Redirect, stalled } from './fault.js';
import { extentOf, filenameOf, locationOf, requestHeaders, retryAfterOf } from './headers.js';
import { proxyFor, toProxy, TunnelAgent } from './proxy.js';
import type { Reply, Request, Transport } from './transport.js';

const REDIRECTS = [301, 302, 303, 307, 308];
const TRANSIENT = [408, 425, 429, 500, 502, 503, 504];

export class Http implements Transport {
  readonly #plain = tapped(new http.Agent({ keepAlive: true }));
  readonly #secure = tapped(new https.Agent({ keepAlive: true }));
  readonly #serversUp = new Set<string>();
  #tunnel: TunnelAgent | undefined;

  constructor(
    private readonly userAgent: string,
    private readonly timeout: number,
  ) {}

  async open(request: Request): Promise<Reply> {
    const { url } = request;
    const response = await this.#send(request).catch((error: unknown) => {
      throw networkFault(error, this.#serversUp.has(url.host));
    });
    this.#serversUp.add(url.host);
    const { statusCode: status = 0, headers } = response;
    const unchanged = status === 304 && request.known !== undefined;
    if (status >= 300 && !unchanged) {
      discardBody(response);
      throw refusal(response, url);
    }
    return {
      url: url.href,
      ...extentOf(headers, status === 206),
      type: headers['content-type'] ?? '',
      filename: filenameOf(headers),
      unchanged,
      read: (use) => readBody(response, use),
      discard: () => discardBody(response),
    };
  }

  close(): void {
    for (const agent of [this.#plain, this.#secure, this.#tunnel]) agent?.destroy();
  }

  #send(request: Request): Promise<http.IncomingMessage> {
    const route = this.#route(request.url, requestHeaders(request, this.userAgent));
    const options = { ...route, method: request.headOnly ? 'HEAD' : 'GET', timeout: this.timeout };
    return new Promise((resolve, reject) => {
      let response: http.IncomingMessage | undefined;
      const sent = (route.protocol === 'https:' ? https : http).request(options);
      sent
        .on('response', (message) => resolve((response = message)))
        .on('timeout', () => (response ?? sent).destroy(stalled(this.timeout)))
        .on('upgrade', (_message, socket) => {
          socket.destroy();
          reject(new Fault('the server does not answer in HTTP'));
        })
        .on('error', reject)
        .end();
    });
  }

  #route(url: URL, headers: http.OutgoingHttpHeaders): http.RequestOptions {
    const proxy = proxyFor(url);
    const { protocol, port, pathname, search } = url;
    const agentFor = (to: URL): http.Agent => (to.protocol === 'https:' ? this.#secure : this.#plain);
    if (proxy && protocol !== 'https:')
      return { ...toProxy(proxy, url.href, headers), agent: agentFor(proxy) };
    const agent = proxy ? (this.#tunnel ??= new TunnelAgent(proxy, this.timeout)) : agentFor(url);
    return { protocol, host: hostOf(url), port, path: pathname + search, headers, agent };
  }
}

function refusal({ statusCode: status = 0, headers }: http.IncomingMessage, url: URL): Fault {
  const target = REDIRECTS.includes(status) ? locationOf(headers, url) : null;
  if (target && !canDownload(target.href)) return new Fault(`redirects to ${redact(target.href)}`);
  if (target) return new Redirect(Object.assign(target, { hash: '' }));
  const details = { status, transient: TRANSIENT.includes(status), retryAfter: retryAfterOf(headers) };
  return new Fault(`HTTP ${status} ${http.STATUS_CODES[status] ?? ''}`.trim(), details);
}
