import * as http from 'node:http';
import * as https from 'node:https';
import { onCleanup } from './cleanup.js';

export const EPOCH = 'Wed, 01 Jan 2020 00:00:00 GMT';

/**
 * A web server on loopback, for the faults that no real one has on demand. A route is the text of a page, or
 * a function of the request and the response. `*` takes what no other does.
 */
export async function site(routes = {}, tls = undefined) {
  const requests = [];
  const handle = (request, response) => {
    requests.push({
      method: request.method,
      url: request.url,
      headers: request.headers,
      time: performance.now(),
    });
    const route = routes[request.url] ?? routes['*'];
    if (typeof route === 'function') route(request, response);
    else response.writeHead(route === undefined ? 404 : 200, { 'content-type': 'text/html' }).end(route);
  };
  const server = tls ? https.createServer(tls, handle) : http.createServer(handle);
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const close = () => server.close().closeAllConnections();
  onCleanup(close);
  const host = `127.0.0.1:${server.address().port}`;
  const paths = () => requests.map(({ url }) => url);
  return { url: `${tls ? 'https' : 'http'}://${host}`, host, routes, requests, paths, close };
}

/** A route that serves a file with validators and ranges. It cuts or stalls after so many bytes of a reply. */
export function file(content, { headers = {}, ranges = true, cutAfter, stallAfter } = {}) {
  const bytes = Buffer.from(content);
  const all = { 'content-type': 'application/octet-stream', 'last-modified': EPOCH, etag: '"1"', ...headers };
  const own = Object.fromEntries(Object.entries(all).filter(([, value]) => value));
  return ({ headers: asked }, response) => {
    if (own.etag && asked['if-none-match'] === own.etag) return response.writeHead(304).end();
    const holds = ranges === 'always' || (ranges && Object.values(own).includes(asked['if-range']));
    const start = holds ? Number(/\d+/.exec(asked.range ?? '')?.[0] ?? 0) : 0;
    if (start > 0 && start >= bytes.length) return response.writeHead(416).end();
    const range = start > 0 && { 'content-range': `bytes ${start}-${bytes.length - 1}/${bytes.length}` };
    response.writeHead(range ? 206 : 200, { ...own, ...range, 'content-length': bytes.length - start });
    const end = start + (cutAfter ?? stallAfter ?? Infinity);
    if (end >= bytes.length || response.req.method === 'HEAD') return response.end(bytes.subarray(start));
    response.write(bytes.subarray(start, end), () => cutAfter !== undefined && response.socket?.end());
  };
}

export const status = (code, headers) => (_request, response) => response.writeHead(code, headers).end();
export const redirect = (location) => status(302, { location });

/** A route that answers with each of these in turn, and then stays with the last. */
export function inTurn(...routes) {
  return (request, response) => (routes.length > 1 ? routes.shift() : routes[0])(request, response);
}

/** A page that never ends. */
export function endless(_request, response) {
  const more = () => response.write(Buffer.alloc(256 * 1024, 'x'));
  response.writeHead(200, { 'content-type': 'text/html' }).on('drain', more);
  more();
}

/** The same server by a name that is not taken for this machine's, so that a proxy is asked for it. */
export const fromAfar = (url) => url.replace('127.0.0.1', '[::ffff:7f00:1]');

export const links = (...targets) => targets.map((target) => `<a href="${target}">link</a>`).join('\n');
