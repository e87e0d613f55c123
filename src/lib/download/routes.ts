// How a request gets to its server: straight, or by the proxy that ../net/proxy.ts names.
import * as http from 'node:http';
import * as https from 'node:https';
import { isIP } from 'node:net';
import { checkServerIdentity } from 'node:tls';
import { formatEndpoint } from '../net/endpoint.js';
import { type Proxy, proxyFor } from '../net/proxy.js';
import { basicAuthorization, hostOf } from '../net/url.js';
import { Fault } from './fault.js';

export class Routes {
  readonly #plain = new http.Agent({ keepAlive: true });
  readonly #secure = new https.Agent({ keepAlive: true });
  /** By the variable that names the proxy, and the protocol that is spoken through it. */
  readonly #tunnels = new Map<string, Promise<http.Agent>>();
  readonly #closing = new AbortController();

  constructor(private readonly timeout: number) {}

  async to(url: URL, headers: http.OutgoingHttpHeaders): Promise<https.RequestOptions> {
    const proxy = proxyFor(url);
    const { protocol, port, pathname, search } = url;
    const request = { protocol, host: hostOf(url), port, path: pathname + search, headers };
    if (!proxy) return { ...request, agent: protocol === 'https:' ? this.#secure : this.#plain };
    // Many proxies tunnel to port 443 only, so plain HTTP and FTP are handed to them whole.
    if (proxy.kind !== 'socks' && protocol !== 'https:') return this.#relayed(proxy, url, headers);
    if (protocol === 'ftp:')
      throw new Fault(
        `FTP cannot go through the SOCKS proxy in ${proxy.variable}. Set ftp_proxy or no_proxy`,
      );
    const key = proxy.variable + protocol;
    const tunnel = this.#tunnels.get(key) ?? this.#tunnel(proxy);
    this.#tunnels.set(key, tunnel);
    return {
      ...request,
      agent: await tunnel,
      // For a server that is named by its address, the agents would check the certificate against "localhost".
      checkServerIdentity: (_name, certificate) => checkServerIdentity(request.host, certificate),
    };
  }

  close(): void {
    this.#closing.abort();
    for (const agent of [this.#plain, this.#secure]) agent.destroy();
    for (const tunnel of this.#tunnels.values()) void tunnel.then((agent) => agent.destroy());
  }

  #relayed(
    { kind, host, port, login }: Proxy,
    url: URL,
    headers: http.OutgoingHttpHeaders,
  ): https.RequestOptions {
    return {
      protocol: `${kind}:`,
      host,
      // Node would check the proxy's certificate against the Host header.
      servername: isIP(host) ? '' : host,
      port,
      path: url.href,
      headers: { ...headers, ...(login && { 'proxy-authorization': basicAuthorization(login) }) },
      agent: kind === 'https' ? this.#secure : this.#plain,
    };
  }

  async #tunnel(proxy: Proxy): Promise<http.Agent> {
    const { kind, login } = proxy;
    const user = login ? `${encodeURIComponent(login.user)}:${encodeURIComponent(login.password)}@` : '';
    const address = `//${user}${formatEndpoint(proxy)}`;
    if (kind === 'socks') {
      const { SocksProxyAgent } = await import('socks-proxy-agent');
      // The proxy looks the name up, as it does for a probe.
      return new SocksProxyAgent(`socks5h:${address}`, { keepAlive: true, timeout: this.timeout });
    }
    const { HttpsProxyAgent } = await import('https-proxy-agent');
    return new HttpsProxyAgent<'http:'>(new URL(`${kind}:${address}`), {
      keepAlive: true,
      signal: this.#closing.signal,
    });
  }
}
