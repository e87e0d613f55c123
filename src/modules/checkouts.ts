// Fetches one commit of a repository into a folder of its own, which never changes afterwards.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { dataDir } from '../config/paths.js';
import { digest } from '../lib/digest.js';
import { checkOut } from '../lib/git.js';
import { expandHome } from '../lib/home.js';

export function urlOf(repository: string): string {
  return /^\w[\w.-]*\/[\w.-]+$/.test(repository)
    ? `https://github.com/${repository}`
    : expandHome(repository);
}

export function checkoutDir(repository: string, commit: string): string {
  const name = basename(repository, '.git').replace(/[^\w.-]/g, '_');
  return join(dataDir(), 'modules', `${name}-${digest(repository).slice(0, 8)}`, commit);
}

/** Gives the commit that was fetched. A failure leaves nothing behind. */
export async function fetchCheckout(
  repository: string,
  ref: string | undefined,
  signal: AbortSignal,
): Promise<string> {
  const parent = checkoutDir(repository, '');
  mkdirSync(parent, { recursive: true });
  const scratch = mkdtempSync(join(parent, '.fetch-'));
  try {
    const commit = await checkOut(urlOf(repository), ref, scratch, signal, { submodules: true });
    if (!existsSync(join(parent, commit))) renameSync(scratch, join(parent, commit));
    return commit;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Drops a repository's checkouts but for those in use, and the newest other: running shells may need that. */
export function pruneCheckouts(inUse: string[]): void {
  for (const parent of new Set(inUse.map((dir) => dirname(dir)))) {
    const others = readdirSync(parent)
      .map((name) => join(parent, name))
      .filter((dir) => !inUse.includes(dir));
    const [, ...old] = others.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
    for (const dir of old) rmSync(dir, { recursive: true, force: true });
  }
}
