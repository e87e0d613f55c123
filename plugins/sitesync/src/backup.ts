// What the last transfer of a site replaced or deleted, kept on this machine for --undo.
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fsPath } from '@myshell/lib/bytes';
import { assertOwn } from '@myshell/lib/home';
import { withLock } from '@myshell/lib/lock';
import { run } from '@myshell/lib/programs';
import { readStored, writeStored } from '@myshell/lib/stored';
import { Failure } from '@myshell/sdk';
import { type Change, outermost } from './itemized.js';
import type { Link } from './link.js';
import { ATTRIBUTES, inPortions, only, type Transfer } from './transfer.js';

const FORMAT = 1;

interface Saved {
  /** The side that the transfer changed. */
  target: string;
  /** Each is put back from `files/`, or removed if it is not there. */
  paths: string[];
}

export class Backup {
  readonly #dir: string;

  constructor(
    stateDir: string,
    private readonly link: Link,
  ) {
    this.#dir = join(stateDir, 'backups', `${encodeURIComponent(link.site.name)}.last`);
  }

  /** Runs work while no other transfer of this site does. */
  exclusively<T>(work: () => Promise<T>): Promise<T> {
    assertOwn(this.#dir);
    return withLock(`${this.#dir}.lock`, work, 0);
  }

  /** Copies what these changes will touch. Only then does the last backup go. */
  async save(target: string, changes: Change[]): Promise<void> {
    this.#read();
    const added = outermost(changes.filter(({ change }) => change === 'added').map(({ path }) => path));
    const touched = changes.filter(({ change }) => change !== 'added').map(({ path }) => path);
    // What is added may take the place of something of another kind.
    const paths = [...new Set([...added, ...touched].map((path) => path.replace(/\/$/, '')))];
    const fresh = `${this.#dir}.new`;
    await remove(fresh);
    mkdirSync(fresh, { recursive: true, mode: 0o700 });
    for (const portion of inPortions(paths)) {
      const options = [...ATTRIBUTES, ...only(this.link, portion), '--ignore-missing-args', '--compress'];
      const { problem } = await this.link.rsync([...options, '--', target, `${fresh}/files/`]);
      // A first transfer has no target to save.
      if (!problem || /^change_dir .* \(2\)$/.test(problem)) continue;
      await remove(fresh);
      throw new Failure(
        `${problem}\nWhat would be replaced cannot be saved. To go on without, pass --no-backup.`,
      );
    }
    writeStored(join(fresh, 'backup.json'), FORMAT, { target, paths } satisfies Saved);
    await this.discard();
    renameSync(fresh, this.#dir);
  }

  /** The transfer that takes the last one back. */
  restoring(): Transfer {
    const { name } = this.link.site;
    const saved = this.#read();
    if (!saved) throw new Failure(`There is no transfer of ${name} to take back.`);
    if (saved.target !== this.link.local && saved.target !== this.link.remote)
      throw new Failure(`The last transfer went to ${saved.target}, which ${name} no longer names.`);
    const files = join(this.#dir, 'files');
    // rsync looks for the folders above an entry, even if that is missing.
    for (const path of saved.paths) mkdirSync(fsPath(dirname(join(files, path))), { recursive: true });
    const options = [...only(this.link, saved.paths), '--delete-missing-args', '--force', '--ignore-times'];
    return { from: `${files}/`, to: saved.target, options };
  }

  async discard(): Promise<void> {
    this.#read();
    await remove(this.#dir);
  }

  #read(): Saved | undefined {
    return readStored(join(this.#dir, 'backup.json'), FORMAT) as Saved | undefined;
  }
}

// The copy has the site's modes, so a folder in it may be read-only.
async function remove(dir: string): Promise<void> {
  if (!existsSync(dir)) return;
  await run('chmod', ['-R', 'u+rwX', dir]);
  rmSync(dir, { recursive: true });
}
