import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { encodeName, fsPath } from '@myshell/lib/bytes';
import { digest } from '@myshell/lib/digest';
import type { Downloader } from '@myshell/lib/download';
import { Fault } from '@myshell/lib/download/fault';
import { Part } from '@myshell/lib/download/part';
import type { Version } from '@myshell/lib/download/transport';
import type { Remote } from './listing.js';
import { deleteAll, makeFolder } from './local.js';
import { isTopIndex, STAGING } from './patterns.js';
import { type Context, isFolder } from './plan.js';
import { tryEach } from './try-each.js';
import { vanishingTest } from './vanished.js';

/** Downloads into the staging folder, and moves what is whole into the mirror. */
export class WebTransfer {
  /** What has been put in place, by path. */
  readonly versions = new Map<string, Version>();

  constructor(
    private readonly target: string,
    private readonly downloader: Downloader,
    private readonly context: Context,
    private readonly deletions: string[],
  ) {}

  /** Puts each file in place as soon as it is whole. */
  async bringFiles(remotes: Remote[]): Promise<void> {
    const hasVanished = vanishingTest(this.downloader);
    await tryEach(remotes, this.context, async (remote) => {
      try {
        await this.#place(remote, await this.#stage(remote));
      } catch (error) {
        if (!(await hasVanished(remote, error))) throw error;
      }
    });
  }

  /** Puts these in place only when all are whole, so that they never disagree for long. */
  async bringTogether(remotes: Remote[]): Promise<void> {
    const staged = new Map<Remote, Version>();
    await tryEach(
      remotes.filter(({ version }) => version),
      this.context,
      async (remote) => {
        const version = await this.#stage(remote);
        const { size = version.size, modified } = remote.version ?? {};
        // It may name files that were not there when we listed them.
        if (size !== version.size || (modified !== undefined && modified !== version.modified))
          throw new Fault('changed during the sync; sync again');
        staged.set(remote, version);
      },
    );
    if (this.context.problems.length > 0) return;
    const rank = ({ path, version }: Remote): number => (version ? 1 + Number(isTopIndex(path)) : 0);
    for (const remote of remotes.toSorted((one, other) => rank(one) - rank(other)))
      await this.#place(remote, staged.get(remote));
    fs.rmSync(join(this.target, STAGING), { recursive: true, force: true });
  }

  #partOf({ path }: Remote): Part {
    makeFolder(this.target, STAGING);
    return new Part(join(this.target, STAGING, digest(encodeName(path)).slice(0, 32)));
  }

  async #stage(remote: Remote): Promise<Version> {
    const { progress } = this.context;
    let counted = 0;
    const onProgress = (done: number): void => {
      progress.bytes += done - counted;
      counted = done;
    };
    return (await this.downloader.receive(new URL(remote.url), this.#partOf(remote), { onProgress })).version;
  }

  async #place(remote: Remote, version: Version | undefined): Promise<void> {
    const { path, link } = remote;
    makeFolder(this.target, isFolder(path) ? path : dirname(path));
    if (isFolder(path)) return;
    const file = fsPath(join(this.target, path));
    if (fs.lstatSync(file, { throwIfNoEntry: false })?.isDirectory()) {
      const inTheWay = this.deletions.filter((doomed) => doomed.startsWith(`${path}/`));
      await deleteAll(this.target, inTheWay);
    }
    const part = this.#partOf(remote);
    if (link) {
      part.remove();
      fs.symlinkSync(fsPath(link), part.file);
    }
    part.moveTo(file);
    if (version) this.versions.set(path, version);
    this.context.progress.files++;
  }
}
