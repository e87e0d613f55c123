import { join } from 'node:path';
import type { Downloader } from '@myshell/lib/download';
import { isCurrent, isSameVersion } from '@myshell/lib/download/transport';
import { readStored, writeStored } from '@myshell/lib/stored';
import type { Mirror } from '../settings.js';
import { listSource, type Remote } from './listing.js';
import { type Held, walk } from './local.js';
import { excluder, INDEXES, matcher } from './patterns.js';
import { type Context, isFolder, type Plan, withFolders } from './plan.js';
import { WebTransfer } from './web-transfer.js';

/** The ETag of each file, which shows a change that left size and time alone. */
interface Tags {
  source: string;
  tags: [path: string, etag: string][];
}

const FORMAT = 1;

export async function planWeb(
  mirror: Mirror,
  root: URL,
  downloader: Downloader,
  context: Context,
): Promise<Plan> {
  const isExcluded = excluder(mirror.exclude);
  const isIndex = matcher([...INDEXES, ...mirror.indexes]);
  const remotes = await listSource(downloader, root, isExcluded, context);
  const held = await walk(mirror.target, isExcluded);
  const tagsFile = join(context.dir, 'tags.json');
  const stored = readStored(tagsFile, FORMAT) as Tags | undefined;
  const tags = new Map(stored?.source === root.href ? stored.tags : []);

  const isFresh = ({ path, link, version = {} }: Remote, copy: Held | undefined): boolean => {
    if (!copy || link || copy.link) return copy !== undefined && copy.link === link;
    return (isIndex(path) ? isSameVersion : isCurrent)({ ...copy, etag: tags.get(path) }, version);
  };
  const all = [...remotes.values()];
  const files = all.filter(({ version, link }) => version ?? link);
  const stale = new Set(files.filter((remote) => !isFresh(remote, held.get(remote.path))));
  // A page may link straight to a file some folders down.
  const needed = withFolders(remotes.keys());
  const deletions = [...held.keys()].filter((path) => !needed.has(path));
  const work = new WebTransfer(mirror.target, downloader, context, deletions);
  const sizeOf = ({ path, version }: Remote): number =>
    work.versions.get(path)?.size ?? version?.size ?? held.get(path)?.size ?? 0;

  const transfer = async (): Promise<void> => {
    try {
      await work.bringFiles([...stale].filter(({ path, link }) => !link && !isIndex(path)));
      if (context.problems.length > 0) return;
      context.progress.phase = 'indexes';
      const folders = all.filter(({ path }) => isFolder(path) && !held.has(path));
      await work.bringTogether([...folders, ...[...stale].filter(({ path, link }) => link ?? isIndex(path))]);
    } finally {
      const current = files.flatMap((remote): Tags['tags'] => {
        const { path, version } = remote;
        const etag = stale.has(remote) ? (work.versions.get(path)?.etag ?? tags.get(path)) : version?.etag;
        return etag ? [[path, etag]] : [];
      });
      writeStored(tagsFile, FORMAT, { source: root.href, tags: current } satisfies Tags);
    }
  };
  return {
    files: files.length,
    paths: needed,
    size: () => files.reduce((sum, remote) => sum + sizeOf(remote), 0),
    held: [...held.keys()].filter((path) => !isFolder(path)).length,
    transfers: [...stale].map(({ path, link, version }) => ({ path, size: link ? 0 : version?.size })),
    deletions,
    transfer,
  };
}
