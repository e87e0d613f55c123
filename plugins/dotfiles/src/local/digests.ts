// Reading every file is most of an idle pull. As in git's index, a file whose inode, size and times are as
// they were is taken to hold what it did. No program can set the time of change back.
import type { Stats } from 'node:fs';
import { digestFile } from '@myshell/lib/digest';
import type { Dirs } from '@myshell/sdk';
import { readCache, writeCache } from '../cache.js';

const FILE = 'digests.json';
const FORMAT = '1';
/** A file may be written again within the same tick, which on some file systems is two seconds. */
const SETTLED = 3000;
/** Below this, the cache costs more than it saves. */
const WORTH_SAVING = 50;

type Known = [path: string, inode: number, size: number, modified: number, changed: number, digest: string];

export class Digests {
  private known: Map<string, Known> | undefined;
  private readonly used = new Set<Known>();
  private learnt = 0;

  constructor(private readonly dirs: Dirs) {}

  of(path: string, { ino, size, mtimeMs, ctimeMs }: Stats): string {
    this.known ??= new Map(
      (readCache(this.dirs, FILE, FORMAT) as Known[] | undefined)?.map((each) => [each[0], each]),
    );
    let entry = this.known.get(path);
    if (entry?.[1] !== ino || entry[2] !== size || entry[3] !== mtimeMs || entry[4] !== ctimeMs) {
      const isSettled = Date.now() - Math.max(mtimeMs, ctimeMs) > SETTLED;
      entry = [path, ino, size, mtimeMs, ctimeMs, digestFile(path)];
      if (!isSettled) return entry[5];
      this.known.set(path, entry);
      this.learnt++;
    }
    this.used.add(entry);
    return entry[5];
  }

  save(): void {
    if (this.learnt >= WORTH_SAVING) writeCache(this.dirs, FILE, FORMAT, [...this.used]);
    this.learnt = 0;
  }
}
