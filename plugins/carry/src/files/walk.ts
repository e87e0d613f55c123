import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { unlessMissing } from '@myshell/lib/errors';
import { watchPath, type WatchedPath } from '@myshell/lib/watch';

/** What programs leave in a folder of settings, and what is for one host alone. */
const UNWANTED =
  /^(?:\.git|\.(?:git)?keep|\.DS_Store|\.netrwhist|\.?viminfo|\.?(?:undo(?:dir)?|swaps?|swp|backups?)|views?|sessions?|shada)$|(?:~|\.sw[a-p]|\.un~|\.bak|\.log)$|_local(?:\.|$)/;

/**
 * A file, or the files below a folder. Links are followed, as a dotfiles manager makes them. All that is looked at
 * is added to `watch`.
 */
export function* filesAt(path: string, watch: WatchedPath[] = [], above: string[] = []): Generator<string> {
  watch.push(watchPath(path));
  const stats = unlessMissing(() => statSync(path));
  if (stats?.isFile()) yield path;
  if (!stats?.isDirectory() || above.includes(realpathSync(path))) return;
  for (const name of readdirSync(path).sort())
    if (!UNWANTED.test(name)) yield* filesAt(join(path, name), watch, [...above, realpathSync(path)]);
}
