import * as http from 'node:http';
import * as https from 'node:https';
import { isIP, type Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { connect } from 'node:tls';
import { namedProxy } from '../net/proxy.js';
import { basicAuthorization, hostOf, loginIn } from '../net/url.js';
import { redact } from './address.js';
import { Fault, stalled } from './fault.js';

/** The proxy that the environment names for a URL. One that we cannot speak to is refused. */
export function proxyFor(url: URL): URL | undefined {
  const address = namedProxy(url, process.env)?.address;
  if (!address) return undefined;
  const proxy = URL.parse(address);
  if (proxy?.protocol === 'http:' || proxy?.protocol === 'https:') return proxy;
  throw new Fault(`expected an http or https proxy, but got ${redact(address)}`);
}

/** The options of a request that goes to the proxy itself. */
export function toProxy(proxy: URL, path: string, headers: http.OutgoingHttpHeaders): https.RequestOptions {
  const login = loginIn(proxy);
  const host = hostOf(proxy);
  return {
    protocol: proxy.protocol,
    host,
    // Node would check the proxy's certificate against the Host header.
    servername: isIP(host) ? '' : host,
    port: proxy.port,
    path,
    headers: { ...headers, ...(login && { 'proxy-authorization': basicAuthorization(login) }) },
  };
}

/** Reaches HTTPS servers through a proxy's CONNECT. */
export class TunnelAgent extends https.Agent {
  readonly #connecting = new Set<http.ClientRequest>();

  constructor(
    private readonly proxy: URL,
    private readonly timeout: number,
  ) {
    super({ keepAlive: true });
  }

  override createConnection(
    { host, port, servername }: https.RequestOptions,
    done: (error: Error | null, socket: Duplex) => void,
  ): undefined {
    const authority = `${isIP(host ?? '') === 6 ? `[${host ?? ''}]` : (host ?? '')}:${port ?? 443}`;
    const options = { ...toProxy(this.proxy, authority, { host: authority }), timeout: this.timeout };
    const client = this.proxy.protocol === 'https:' ? https : http;
    const request = client.request({ ...options, method: 'CONNECT', agent: false });
    const fail = done as (error: Error) => void;
    this.#connecting.add(request);
    request
      .on('close', () => this.#connecting.delete(request))
      .on('timeout', () => request.destroy(stalled(this.timeout)))
      .on('error', fail)
      .on('connect', ({ statusCode = 0 }, socket: Socket) => {
        socket.setTimeout(0);
        if (statusCode === 200) {
          done(null, connect({ socket, host: host ?? undefined, servername }));
        } else {
          socket.destroy();
          fail(new Fault(`the proxy answered HTTP ${statusCode}`, { transient: statusCode >= 502 }));
        }
      })
      .end();
    return undefined;
  }

  override destroy(): void {
    for (const request of this.#connecting) request.destroy();
    super.destroy();
  }
}
