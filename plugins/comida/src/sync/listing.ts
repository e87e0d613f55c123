// All that an HTTP or FTP source holds.
import type { Downloader } from '@myshell/lib/download';
import { Fault } from '@myshell/lib/download/fault';
import type { Version } from '@myshell/lib/download/transport';
import { Failure } from '@myshell/sdk';
import { type Entry, listFolder } from './folder-listing.js';
import { type Context, isFolder } from './plan.js';
import { tryEach } from './try-each.js';
import { vanishingTest } from './vanished.js';

export interface Remote extends Entry {
  /** The URL of the folder or page that lists it. */
  listedAt: string;
  version?: Version;
}

const [DEEPEST, MOST_ENTRIES] = [32, 2_000_000];

export async function listSource(
  downloader: Downloader,
  root: URL,
  isExcluded: (path: string) => boolean,
  context: Context,
): Promise<Map<string, Remote>> {
  const remotes = new Map<string, Remote>();
  const hasVanished = vanishingTest(downloader);
  let level: Remote[] = [];
  const add = (remote: Remote): void => {
    const { path, link } = remote;
    const above = [...path.matchAll(/\/(?!$)/g)].map(({ index }) => path.slice(0, index + 1));
    if (remotes.has(path) || [...above, path].some(isExcluded) || (link && !staysInside(path, link))) return;
    if (above.length >= DEEPEST)
      throw new Failure(`${path} is more than ${DEEPEST} folders deep. If it is a loop, exclude it.`);
    if (remotes.size >= MOST_ENTRIES) throw new Failure(`The source has more than ${MOST_ENTRIES} entries.`);
    remotes.set(path, remote);
    if (!link) level.push(remote);
  };
  const open = async ({ path, url }: Entry): Promise<void> => {
    // Every field is there from the start, which halves the memory of a large listing.
    for (const entry of await listFolder(downloader, new URL(url)))
      add({ path: path + entry.path, url: entry.url, link: entry.link, listedAt: url, version: undefined });
  };
  const inspect = async (remote: Remote): Promise<void> => {
    const head = await downloader.stat(new URL(remote.url)).catch(async (error: unknown) => {
      if (!(await hasVanished(remote, error))) throw error;
      remotes.delete(remote.path);
    });
    if (head?.url === `${remote.url}/`) {
      remotes.delete(remote.path);
      add({ ...remote, path: `${remote.path}/`, url: head.url });
    } else if (head) {
      remote.version = head.version;
      context.progress.files++;
    }
  };

  await open({ path: '', url: root.href }).catch((error: unknown) => {
    throw error instanceof Fault ? new Failure(`${root.href}: ${error.message}`) : error;
  });
  while (level.length > 0) {
    const current = level;
    level = [];
    await tryEach(current, context, (remote) => (isFolder(remote.path) ? open(remote) : inspect(remote)));
  }
  return remotes;
}

/** A `..` is trusted only at the start: further on it may follow another link, and lead anywhere. */
export function staysInside(path: string, link: string): boolean {
  const [, up = '', rest = ''] = /^((?:\.\.(?:\/|$))*)(.*)$/s.exec(link) ?? [];
  const climbs = up.split('..').length - 1;
  return climbs < path.split('/').length && !rest.startsWith('/') && !rest.split('/').includes('..');
}
