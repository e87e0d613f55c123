import { createReadStream, statSync } from 'node:fs';
import { STATUS_CODES } from 'node:http';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Agent, type Dispatcher, EnvHttpProxyAgent, request } from 'undici';
import { pack } from '../archive/pack.js';
import { PATIENCE } from '../limits.js';
import { type Address, isLoopback, loginOf } from './address.js';
import { MovedOn, type Remote } from './remote.js';
import { sink } from './sink.js';
import { transfer } from './transfer.js';

const MAX_REDIRECTS = 10;

export function open(address: Address, scratch: string): Remote {
  const start = new URL(address.location);
  // A server that honours this makes the check and the replacement one step.
  let condition: Record<string, string> = { 'if-none-match': '*' };
  return {
    fetch: () =>
      transfer(address, async () => {
        const file = join(scratch, 'fetched');
        const reply = await send(start, { 'cache-control': 'no-cache' });
        if (reply.statusCode !== 200) {
          await expect(reply, [404, 410]);
          return undefined;
        }
        const { etag } = reply.headers;
        condition = typeof etag === 'string' && etag.startsWith('"') ? { 'if-match': etag } : {};
        await pipeline(reply.body, sink(file));
        return file;
      }),

    store: (shipment) =>
      transfer(address, async () => {
        const file = await pack(shipment, scratch);
        const type = { 'content-type': 'application/gzip', 'content-length': String(statSync(file).size) };
        await expect(await send(start, { ...type, ...condition }, file), [200, 201, 204]);
      }),
  };
}

/** GET, or PUT where there is a file to upload. The login goes only to the server that it was given for. */
async function send(
  start: URL,
  headers: Record<string, string>,
  upload?: string,
): Promise<Dispatcher.ResponseData> {
  const login = loginOf(start);
  const basic = login && {
    authorization: `Basic ${Buffer.from(`${login.user}:${login.password}`).toString('base64')}`,
  };
  for (let url = start, redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const reply = await request(url.origin + url.pathname + url.search, {
      method: upload ? 'PUT' : 'GET',
      headers: { ...headers, ...(url.origin === start.origin && basic), 'user-agent': 'myshell' },
      body: upload ? createReadStream(upload) : null,
      dispatcher: isLoopback(url) ? new Agent() : new EnvHttpProxyAgent(),
      headersTimeout: PATIENCE,
      bodyTimeout: PATIENCE,
      reset: true,
    });
    const { location } = reply.headers;
    const redirect = upload ? [301, 302, 307, 308] : [301, 302, 303, 307, 308];
    if (!redirect.includes(reply.statusCode) || typeof location !== 'string') return reply;
    await reply.body.dump();
    url = new URL(location, url);
    if (!isAsSafe(url, start)) throw new Error(`it redirects to ${url.origin}, which is not encrypted`);
  }
  throw new Error(`it redirects more than ${MAX_REDIRECTS} times`);
}

function isAsSafe(url: URL, start: URL): boolean {
  return url.protocol === 'https:' || (start.protocol === 'http:' && (isLoopback(url) || !isLoopback(start)));
}

async function expect({ statusCode, body }: Dispatcher.ResponseData, statuses: number[]): Promise<void> {
  await body.dump();
  if (statusCode === 412) throw new MovedOn();
  if (!statuses.includes(statusCode))
    throw new Error(`the server answered ${statusCode} ${STATUS_CODES[statusCode] ?? ''}`);
}
