import { join } from 'node:path';
import type { Downloader, ReadOptions } from '../download.js';
import type { Download, Folder } from './folder.js';
import { flatName, treePath } from './names.js';
import type { Head, Version } from './transport.js';

export interface Naming {
  /** The URL that the file is known by: for one that is reached by redirects, the first. */
  link: URL;
  /** Keeps the host and folders of the URL. */
  tree?: boolean;
}

export function pathFor({ link, tree }: Naming, head: Head): string[] {
  return tree ? treePath(link) : [flatName(link, head)];
}

/** Downloads a URL into a folder, unless it is there already. */
export async function save(
  downloader: Downloader,
  folder: Folder,
  url: URL,
  options: ReadOptions & Partial<Naming> = {},
): Promise<Download & { changed: boolean }> {
  const naming = { link: downloader.credentials.take(options.link ?? url), tree: options.tree };
  const key = naming.link.href;
  const earlier = folder.find(key);
  const have = (head?: Head): Version | undefined => {
    if (earlier) return earlier.version;
    // A file that we did not fetch must match in both size and time.
    if (head?.version.size === undefined || head.version.modified === undefined) return undefined;
    return folder.stranger(pathFor(naming, head));
  };

  const part = folder.partFor(key);
  const head = await downloader.receive(url, part, { ...options, have });
  if (!head.unchanged) return folder.place(key, part, head, pathFor(naming, head));
  return { ...(earlier ?? folder.record(key, join(...pathFor(naming, head)), head)), changed: false };
}
