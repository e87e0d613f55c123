import * as http from 'node:http';
import * as https from 'node:https';
import { BlockList, isIP, type Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { connect } from 'node:tls';
import { hostOf, redact } from './address.js';
import { basicAuthorization, loginIn } from './credentials.js';
import { Fault, stalled } from './fault.js';

const PORTS: Record<string, string> = { 'http:': '80', 'https:': '443', 'ftp:': '21' };

function variable(name: string): string | undefined {
  return process.env[name] || process.env[name.toUpperCase()] || undefined;
}

/** The proxy that `http_proxy`, `https_proxy`, `ftp_proxy`, `all_proxy` and `no_proxy` choose for a URL. */
export function proxyFor(url: URL): URL | undefined {
  const address = variable(`${url.protocol.slice(0, -1)}_proxy`) ?? variable('all_proxy');
  const exceptions =
    variable('no_proxy')
      ?.toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  if (!address || exceptions.some((entry) => isExempt(url, entry))) return undefined;
  const proxy = URL.parse(address.includes('://') ? address : `http://${address}`);
  if (proxy?.protocol === 'http:' || proxy?.protocol === 'https:') return proxy;
  throw new Fault(`expected an http or https proxy, but got ${redact(address)}`);
}

function isExempt(url: URL, entry: string): boolean {
  const host = hostOf(url);
  const [, network = '', bits] = /^(.+)\/(\d+)$/.exec(entry) ?? [];
  if (bits) return isInNetwork(host, network, Number(bits));
  const [, name = entry, port] = isIP(entry) ? [] : (/^\[?(.*?)\]?(?::(\d+))?$/.exec(entry) ?? []);
  if (port && port !== (url.port || PORTS[url.protocol])) return false;
  return name === '*' || `.${host}`.endsWith(`.${name.replace(/^\*?\./, '')}`);
}

function isInNetwork(host: string, network: string, bits: number): boolean {
  const family = isIP(host);
  if (!family || family !== isIP(network) || bits > (family === 4 ? 32 : 128)) return false;
  const type = family === 4 ? 'ipv4' : 'ipv6';
  const list = new BlockList();
  list.addSubnet(network, bits, type);
  return list.check(host, type);
}

/** The options of a request that goes to the proxy itself. */
export function toProxy(proxy: URL, path: string, headers: http.OutgoingHttpHeaders): https.RequestOptions {
  const authorization = basicAuthorization(loginIn(proxy));
  const host = hostOf(proxy);
  return {
    protocol: proxy.protocol,
    host,
    // Node would check the proxy's certificate against the Host header.
    servername: isIP(host) ? '' : host,
    port: proxy.port,
    path,
    headers: { ...headers, ...(authorization && { 'proxy-authorization': authorization }) },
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
