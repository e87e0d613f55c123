// What is only kept to save time. So a cache that cannot be read or written is no error.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomic } from '@myshell/lib/atomic';
import { isForeign } from '@myshell/lib/home';
import type { Dirs } from '@myshell/sdk';

/** Gives what was written under the same key. */
export function readCache(dirs: Dirs, name: string, key: string): unknown {
  try {
    const cached = JSON.parse(readFileSync(join(dirs.data, name), 'utf8')) as { key: string; value: unknown };
    return cached.key === key ? cached.value : undefined;
  } catch {
    return undefined;
  }
}

export function writeCache(dirs: Dirs, name: string, key: string, value: unknown): void {
  try {
    if (!isForeign(dirs.data))
      writeAtomic(join(dirs.data, name), JSON.stringify({ key, value }), { mode: 0o600, durable: false });
  } catch {
    // The next command does the work again.
  }
}
