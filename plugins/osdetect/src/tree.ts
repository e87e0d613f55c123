// Reads a system's files as that system would: no link leads out of its root.
import { lstatSync, readdirSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { MIB, readText } from '@myshell/lib/read';

const MAX_LINKS = 40;

export class Tree {
  constructor(readonly root: string) {}

  /** A file's text, or undefined where it is missing, unreadable, or no plain file. */
  read(path: string): string | undefined {
    return attempt(() => {
      const file = this.resolve(path);
      return lstatSync(file).isFile() ? readText(file, MIB) : undefined;
    });
  }

  list(path: string): string[] {
    return attempt(() => readdirSync(this.resolve(path)).sort()) ?? [];
  }

  private resolve(path: string): string {
    const pending = path.split('/');
    let inside = '/';
    for (let links = 0, part = pending.shift(); part !== undefined; part = pending.shift()) {
      const next = join(inside, part);
      if (!lstatSync(join(this.root, next)).isSymbolicLink() || next === '/') {
        inside = next;
        continue;
      }
      if (++links > MAX_LINKS) throw new Error('too many links');
      const target = readlinkSync(join(this.root, next));
      if (target.startsWith('/')) inside = '/';
      pending.unshift(...target.split('/'));
    }
    return join(this.root, inside);
  }
}

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
