import { randomUUID } from 'node:crypto';
import { basename, dirname, join } from 'node:path';
import { digestFile } from '@myshell/lib/digest';
import { Client, FTPError } from 'basic-ftp';
import { pack } from '../archive/pack.js';
import { PATIENCE } from '../limits.js';
import { type Address, decoded, loginOf } from './address.js';
import { MovedOn, type Remote } from './remote.js';
import { sink } from './sink.js';
import { transfer } from './transfer.js';

const UNAVAILABLE = 550;

export function open(address: Address, scratch: string): Remote {
  const url = new URL(address.location);
  // As for curl, the path starts where the login does; a second slash makes it absolute.
  const path = decoded(url.pathname.slice(1));
  const session = <T>(work: (client: Client) => Promise<T>): Promise<T> =>
    transfer(address, async () => {
      const client = new Client(PATIENCE);
      const host = url.hostname.replace(/^\[(.*)\]$/, '$1');
      try {
        await client.access({ host, port: Number(url.port || 21), ...loginOf(url) });
        return await work(client);
      } finally {
        client.close();
      }
    });
  let fetched: string | undefined;

  return {
    fetch: async () =>
      (fetched = await session((client) => download(client, path, join(scratch, 'fetched')))),

    store: (shipment) =>
      session(async (client) => {
        const name = basename(path);
        const temporary = `${name}.${randomUUID()}.tmp`;
        if (name !== path) await client.ensureDir(dirname(path));
        try {
          await client.uploadFrom(await pack(shipment, scratch), temporary);
          // FTP has no lock, so the check comes as late as it can.
          const current = await download(client, name, join(scratch, 'current'));
          if ((current && digestFile(current)) !== (fetched && digestFile(fetched))) throw new MovedOn();
          await client.rename(temporary, name);
        } catch (error) {
          if (!client.closed) await client.remove(temporary, true);
          throw error;
        }
      }),
  };
}

async function download(client: Client, path: string, file: string): Promise<string | undefined> {
  try {
    await client.downloadTo(sink(file), path);
    return file;
  } catch (error) {
    if (!(error instanceof FTPError) || error.code !== UNAVAILABLE) throw error;
    // A file that may not be read gets the same answer as one that is missing.
    if ((await client.size(path).catch(() => undefined)) !== undefined) throw error;
    return undefined;
  }
}
