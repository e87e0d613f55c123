import { join } from 'node:path';
import { Downloader } from '@myshell/lib/download';
import { assertMayFollow, Fault, Redirect } from '@myshell/lib/download/fault';
import { Part } from '@myshell/lib/download/part';
import { MIB } from '@myshell/lib/read';
import { pack } from '../archive/pack.js';
import { MAX_TOTAL_SIZE, PATIENCE } from '../limits.js';
import { type Address, isLoopback } from './address.js';
import { MovedOn, type Remote } from './remote.js';
import { transfer } from './transfer.js';

const ABSENT = [404, 410];
const PRECONDITION_FAILED = 412;

export function open(address: Address, scratch: string): Remote {
  // A server that honours this makes the check and the replacement one step.
  let condition: Record<string, string> = { 'if-none-match': '*' };
  return {
    fetch: () =>
      request(address, async (client, url) => {
        const part = new Part(join(scratch, 'fetched'));
        const options = { follow: false, headers: { 'cache-control': 'no-cache' }, onProgress: assertFits };
        try {
          const { etag } = (await client.receive(url, part, options)).version;
          condition = etag?.startsWith('"') ? { 'if-match': etag } : {};
          return part.file;
        } catch (error) {
          if (ABSENT.includes(statusOf(error))) return undefined;
          throw error;
        }
      }),

    async store(shipment) {
      const file = await pack(shipment, scratch);
      const headers = { 'content-type': 'application/gzip', ...condition };
      await request(address, (client, url) =>
        client.put(url, file, { follow: false, headers }).catch((error: unknown) => {
          throw statusOf(error) === PRECONDITION_FAILED ? new MovedOn() : error;
        }),
      );
    },
  };
}

/** Follows redirects itself, since what is pulled gets run and none may lead to a less safe address. */
function request<T>(address: Address, ask: (client: Downloader, url: URL) => Promise<T>): Promise<T> {
  return transfer(address, async () => {
    const client = new Downloader({ timeout: PATIENCE, retries: 1 });
    const start = client.credentials.trust(new URL(address.location));
    try {
      for (let url = start, chain = [url.href]; ; chain = [...chain, url.href]) {
        try {
          return await ask(client, url);
        } catch (error) {
          if (!(error instanceof Redirect)) throw error;
          url = error.target;
        }
        if (!isAsSafe(url, start)) throw new Fault(`it redirects to ${url.origin}, which is not encrypted`);
        assertMayFollow(chain, url.href);
      }
    } catch (error) {
      // A Fault does not say whose it is.
      throw error instanceof Fault ? new Error(error.message) : error;
    } finally {
      client.close();
    }
  });
}

function isAsSafe(url: URL, start: URL): boolean {
  if (url.protocol !== 'http:') return url.protocol === 'https:';
  return start.protocol === 'http:' && (isLoopback(url) || !isLoopback(start));
}

function assertFits(size: number): void {
  if (size > MAX_TOTAL_SIZE) throw new Fault(`it is over ${MAX_TOTAL_SIZE / MIB} MiB`);
}

function statusOf(error: unknown): number {
  return (error instanceof Fault && error.details.status) || 0;
}
