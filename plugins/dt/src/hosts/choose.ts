import { tildify } from '@myshell/lib/home';
import { decodeText, MIB } from '@myshell/lib/read';
import { UsageError } from '@myshell/sdk';
import type { Host } from './address.js';
import { FILE_LIMIT } from './host-file.js';
import type { Inventory } from './inventory.js';
import { Selector } from './pattern.js';
import { foldRanges } from './ranges.js';

/** The hosts of a pattern. `open` lets it name hosts that are not listed. */
export async function chooseHosts(pattern: string, inventory: Inventory, open = false): Promise<Host[]> {
  const piped = /(?:^|\+|not:)out:(?:\+|$)/.test(pattern) ? await readStdin() : undefined;
  // What ssh knows is never the whole list: known_hosts may be hashed.
  const choice = { hosts: inventory.hosts, piped, open: open || inventory.guessed !== undefined };
  const hosts = new Selector(choice).select(pattern);
  if (hosts.length > 0) return hosts;
  const hint =
    inventory.hosts.length === 0 ? ` Add one to ${tildify(inventory.file)} with "dt HOST add".` : '';
  throw new UsageError(`No host matches "${pattern}".${hint}`);
}

/** Whether a pattern starts from every host that there is. */
export function isSweeping(pattern: string): boolean {
  return /(?:^|\+)(?:all(?:\+|$)|not:)/.test(pattern);
}

/** The hosts in few words, for a question. */
export function listOf(hosts: Host[]): string {
  const plain = hosts.filter(({ name, address }) => name === address).map(({ name }) => name);
  const others = hosts.filter(({ name, address }) => name !== address).map(({ address }) => address);
  return [...foldRanges(plain), ...others].join(', ');
}

async function readStdin(): Promise<string> {
  if (process.stdin.isTTY) process.stderr.write('Type the hosts, one a line, and then Ctrl-D.\n');
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > FILE_LIMIT)
      throw new UsageError(`The hosts on stdin are over the limit of ${FILE_LIMIT / MIB} MiB.`);
    chunks.push(chunk);
  }
  return decodeText(Buffer.concat(chunks));
}
