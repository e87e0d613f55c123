import { tildify } from '@myshell/lib/home';
import { decodeText, MIB } from '@myshell/lib/read';
import { aliasesIn, readDirectives } from '@myshell/lib/ssh-config';
import { UsageError } from '@myshell/sdk';
import type { Host } from '@myshell/lib/hosts/address';
import { FILE_LIMIT } from '@myshell/lib/hosts/host-file';
import type { Inventory } from '@myshell/lib/hosts/inventory';
import { Selector } from '@myshell/lib/hosts/pattern';
import { foldRanges } from '@myshell/lib/hosts/ranges';
import { hasWildcard } from '@myshell/lib/hosts/wildcards';

interface Leeway {
  /** Whether the pattern may name hosts that are not listed. */
  open?: boolean | undefined;
  sshConfig?: string | undefined;
}

export async function chooseHosts(
  pattern: string,
  inventory: Inventory,
  { open, sshConfig }: Leeway,
): Promise<Host[]> {
  const piped = readsStdin(pattern) ? await readStdin() : undefined;
  const hintFor = (name: string): string | undefined =>
    !inventory.isAnsible && aliasesIn(readDirectives(sshConfig)).includes(name)
      ? ` It is in the ssh config, but not in ${tildify(inventory.file)}: "dt ${name} add" puts it there.`
      : undefined;
  // What ssh knows is never the whole list: known_hosts may be hashed.
  const choice = { hosts: inventory.hosts, piped, hintFor, open: open || inventory.guessed !== undefined };
  const hosts = new Selector(choice).select(pattern);
  if (hosts.length > 0) return hosts;
  const hint =
    inventory.hosts.length === 0 ? ` Add one to ${tildify(inventory.file)} with "dt HOST add".` : '';
  throw new UsageError(`No host matches "${pattern}".${hint}`);
}

export function readsStdin(pattern: string): boolean {
  return /(?:^|[+,]|not:)out:(?:[+,]|$)/.test(pattern);
}

/** Whether a pattern may take hosts that the user has not thought of: by all, not: or a glob. */
export function isSweeping(pattern: string): boolean {
  return /(?:^|[+,])(?:all(?:[+,]|$)|not:)/.test(pattern) || hasWildcard(pattern.replace(/exp:.*/s, ''));
}

/** The hosts in few words, for a question. */
export function listOf(hosts: Host[], separator = ', '): string {
  const plain = hosts.filter(({ name, address }) => name === address).map(({ name }) => name);
  const others = hosts.filter(({ name, address }) => name !== address).map(({ address }) => address);
  return [...foldRanges(plain), ...others].join(separator);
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
