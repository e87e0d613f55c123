// A folder of downloads. A ledger says which file came from which URL, so that a file is replaced only
// by a newer state of itself, and only while the user has not changed it.
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { digest } from '../digest.js';
import { codeOf } from '../errors.js';
import { Ledger } from '../ledger.js';
import { acquireLock } from '../lock.js';
import { numbered } from './names.js';
import { Part } from './part.js';
import { isPrefix } from './prefix.js';
import type { Head, Version } from './transport.js';

export interface Download {
  url: string;
  /** Relative to the folder. */
  name: string;
  type: string;
  version: Version;
  /** The file's time as we left it. */
  written: number;
}

const FORMAT = 1;

export class Folder {
  readonly #byUrl = new Map<string, Download>();
  readonly #byName = new Map<string, Download>();
  readonly #lastNumbers = new Map<string, number>();

  private constructor(
    private readonly root: string,
    private readonly ledger: Ledger<Download>,
    private readonly slot: number,
    private readonly release: () => void,
  ) {
    for (const download of ledger.read()) this.#index(download);
  }

  /** Makes the folder if need be. Its ledger is kept under `state`. */
  static async open(path: string, state: string): Promise<Folder> {
    fs.mkdirSync(path, { recursive: true });
    fs.accessSync(path, fs.constants.W_OK);
    const root = fs.realpathSync(path);
    const own = join(state, digest(root).slice(0, 32));
    // Processes that fill one folder at once each hold a slot, and so never share a part.
    for (let slot = 0; ; slot++) {
      const release = await acquireLock(join(own, `slot-${slot}`));
      if (release) return new Folder(root, new Ledger(join(own, 'downloads.jsonl'), FORMAT), slot, release);
    }
  }

  close(): void {
    this.ledger.close();
    this.release();
  }

  partFor(url: string): Part {
    return new Part(join(this.root, `.myshell-${digest(url).slice(0, 24)}-${this.slot}.part`));
  }

  /** The download of a URL, if its file is still as we left it. */
  find(url: string): Download | undefined {
    const download = this.#byUrl.get(url);
    if (!download || this.#byName.get(download.name) !== download) return undefined;
    const stats = this.#stat(download.name);
    return stats?.size === download.version.size && stats?.mtimeMs === download.written
      ? download
      : undefined;
  }

  /** The version of a file that came here some other way, as from another program. */
  stranger(path: string[]): Version | undefined {
    const name = join(...path);
    const stats = this.#byName.has(name) ? undefined : this.#stat(name);
    return stats?.isFile() ? { size: stats.size, modified: Math.round(stats.mtimeMs) } : undefined;
  }

  /** Notes that a file holds a URL's content. */
  record(url: string, name: string, { type, version }: Head): Download {
    const download = { url, name, type, version, written: this.#stat(name)?.mtimeMs ?? 0 };
    this.ledger.add(download);
    this.#index(download);
    return download;
  }

  /** Gives a whole part its final name: the one that its URL had, else `path`, else a numbered one. */
  place(url: string, part: Part, head: Head, path: string[]): Download & { changed: boolean } {
    const earlier = this.#byUrl.get(url);
    const own = earlier && this.#byName.get(earlier.name) === earlier ? earlier.name : undefined;
    const file = join(this.root, own ?? '');
    if (own && this.#stat(own)?.isFile() && fs.realpathSync(dirname(file)) === dirname(file)) {
      // Nothing is lost with a file that was only cut short.
      const contained = isPrefix(file, part.file);
      const changed = !contained || this.#stat(own)?.size !== part.size;
      if (contained || this.find(url)) {
        part.moveTo(file);
        return { ...this.record(url, own, head), changed };
      }
    }
    const folder = path.slice(0, -1).reduce((above, name) => this.#subfolder(above, name), '');
    return this.#placeNew(url, part, head, folder, path.at(-1) ?? '');
  }

  #placeNew(
    url: string,
    part: Part,
    head: Head,
    folder: string,
    wanted: string,
  ): ReturnType<Folder['place']> {
    const key = join(folder, wanted);
    for (let number = this.#lastNumbers.get(key) ?? 0; ; number++) {
      const name = join(folder, numbered(wanted, number));
      const file = join(this.root, name);
      const changed = moveIfFree(part, file);
      if (changed || (this.stranger([name])?.size === part.size && isPrefix(file, part.file))) {
        if (!changed) part.remove();
        if (number > 0) this.#lastNumbers.set(key, number);
        return { ...this.record(url, name, head), changed };
      }
    }
  }

  /** A real folder of this name, or of a numbered one where a file or a link has it. */
  #subfolder(above: string, wanted: string): string {
    for (let number = 0; ; number++) {
      const name = join(above, number === 0 ? wanted : `${wanted}.${number}`);
      const stats = this.#stat(name);
      if (!stats) fs.mkdirSync(join(this.root, name), { recursive: true });
      if (!stats || stats.isDirectory()) return name;
    }
  }

  #index(download: Download): void {
    this.#byUrl.set(download.url, download);
    this.#byName.set(download.name, download);
  }

  #stat(name: string): fs.Stats | undefined {
    try {
      return fs.lstatSync(join(this.root, name), { throwIfNoEntry: false });
    } catch (error) {
      if (codeOf(error) === 'ENOTDIR') return undefined;
      throw error;
    }
  }
}

// Unlike a rename, a link fails where the name is taken, even by another process this instant.
function moveIfFree(part: Part, file: string): boolean {
  try {
    fs.linkSync(part.file, file);
    part.remove();
  } catch (error) {
    if (codeOf(error) === 'EEXIST' || fs.lstatSync(file, { throwIfNoEntry: false })) return false;
    // FAT and some network file systems have no links.
    part.moveTo(file);
  }
  return true;
}
