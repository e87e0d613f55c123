// The content of every version, once, in a private file that is named by its SHA-256.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomic } from '@myshell/lib/atomic';
import { digest } from '@myshell/lib/digest';
import { codeOf, unlessMissing } from '@myshell/lib/errors';

/** Waiting for the disk takes longer than all else in a large first sync, whose files are in two more places. */
const MOST_WAITED_FOR = 100;

export class Contents {
  private added = 0;

  constructor(readonly dir: string) {}

  pathOf(id: string): string {
    return `${this.dir}/${id}`;
  }

  has(id: string): boolean {
    return existsSync(this.pathOf(id));
  }

  /** Undefined where it is missing or damaged. */
  read(id: string): Buffer | undefined {
    const content = unlessMissing(() => readFileSync(this.pathOf(id)));
    return content && digest(content) === id ? content : undefined;
  }

  /** Gives the content's id. A copy that a kill left half-written is mended. */
  add(content: Buffer): string {
    const id = digest(content);
    const path = join(this.dir, id);
    if (this.added === 0) mkdirSync(this.dir, { recursive: true, mode: 0o700 });
    try {
      writeFileSync(path, content, { flag: 'wx', mode: 0o600, flush: this.added < MOST_WAITED_FOR });
      this.added++;
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
      if (!readFileSync(path).equals(content)) writeAtomic(path, content, { mode: 0o600 });
    }
    return id;
  }
}
