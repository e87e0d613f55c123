// One GET on a connection of its own, straight or through a proxy. Redirects are not followed.
import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import type { Socket } from 'node:net';
import { explain, NetworkError } from './cause.js';
import { connect, type Dialer } from './connect.js';
import { until } from './deadline.js';
import { type Endpoint, endpointOf, formatEndpoint } from './endpoint.js';
import type { Proxy } from './proxy.js';
import { socksConnect } from './socks.js';
import { basicAuthorization, loginIn } from './url.js';

export interface Answer {
  status: number;
  /** Its body is unread, and ends when the dialer's signal aborts. */
  response: IncomingMessage;
  /** Of the certificate, for https. */
  expires?: Date;
}

export async function get(url: URL, proxy: Proxy | undefined, dialer: Dialer): Promise<Answer> {
  const target = endpointOf(url);
  // Many proxies tunnel to port 443 only, so plain HTTP is handed to them whole.
  const relayed = proxy !== undefined && proxy.kind !== 'socks' && url.protocol === 'http:';
  let socket = proxy
    ? await throughProxy(proxy, relayed ? undefined : target, dialer)
    : await connect(target.host, target.port, dialer);
  let expires: Date | undefined;
  if (url.protocol === 'https:') {
    const { secure } = await import('./tls.js');
    ({ socket, expires } = await secure(socket, target.host, dialer));
  }

  const login = loginIn(url);
  const headers = {
    host: url.host,
    'user-agent': 'myshell',
    accept: '*/*',
    'cache-control': 'no-cache',
    ...(login && { authorization: basicAuthorization(login) }),
    ...(relayed && proxyHeaders(proxy)),
  };
  const path = `${relayed ? url.origin : ''}${url.pathname}${url.search}`;
  const response = await exchange(socket, { method: 'GET', path, headers }, dialer.signal);
  return { status: response.statusCode ?? 0, response, expires };
}

/** A connection to the proxy or, given a target, through it. */
async function throughProxy(
  proxy: Proxy,
  target: Required<Endpoint> | undefined,
  dialer: Dialer,
): Promise<Socket> {
  const { signal } = dialer;
  try {
    let socket = await connect(proxy.host, proxy.port, dialer);
    if (proxy.kind === 'https')
      ({ socket } = await (await import('./tls.js')).secure(socket, proxy.host, dialer));
    if (target && proxy.kind === 'socks') await until(signal, socksConnect(socket, target, proxy.login));
    else if (target) await tunnel(socket, formatEndpoint(target), proxy, signal);
    return socket;
  } catch (error) {
    throw new NetworkError('proxy failed', `${formatEndpoint(proxy)}: ${explain(error).message}`);
  }
}

async function tunnel(socket: Socket, path: string, proxy: Proxy, signal: AbortSignal): Promise<void> {
  const headers = { host: path, connection: 'keep-alive', ...proxyHeaders(proxy) };
  const { statusCode = 0 } = await exchange(socket, { method: 'CONNECT', path, headers }, signal);
  if (statusCode >= 300) throw new NetworkError(`HTTP ${statusCode}`);
}

function proxyHeaders({ login }: Proxy): Record<string, string> {
  return login ? { 'proxy-authorization': basicAuthorization(login) } : {};
}

async function exchange(
  socket: Socket,
  options: { method: string; path: string; headers: Record<string, string> },
  signal: AbortSignal,
): Promise<IncomingMessage> {
  const sent = request({ ...options, maxHeaderSize: 256 * 1024, createConnection: () => socket });
  sent.on('error', () => undefined).end();
  const event = options.method === 'CONNECT' ? 'connect' : 'response';
  const [response] = (await until(signal, once(sent, event))) as [IncomingMessage];
  return response;
}
