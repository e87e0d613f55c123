// Fetches one commit of a repository into a folder of its own, which never changes afterwards.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { dataDir } from '../config/paths.js';
import { digest } from '../lib/digest.js';
import { expandHome } from '../lib/home.js';
import { reasonOf, requireProgram, run } from '../lib/programs.js';
import { Failure } from '../sdk/errors.js';

const TIME_LIMIT = 10 * 60_000;
const SETTINGS = [
  'core.autocrlf=false',
  'core.eol=lf',
  'core.hooksPath=/dev/null',
  'protocol.ext.allow=never',
];
// A git hook that runs myshell has these point at another repository.
const ENV = {
  GIT_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
  GIT_TERMINAL_PROMPT: '0',
};

export function urlOf(repository: string): string {
  return /^\w[\w.-]*\/[\w.-]+$/.test(repository)
    ? `https://github.com/${repository}`
    : expandHome(repository);
}

export function checkoutDir(repository: string, commit: string): string {
  const name = basename(repository, '.git').replace(/[^\w.-]/g, '_');
  return join(dataDir(), 'modules', `${name}-${digest(repository).slice(0, 8)}`, commit);
}

async function git(cwd: string, args: string[], signal?: AbortSignal): Promise<string> {
  const words = [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args];
  const result = await run(requireProgram('git'), words, {
    cwd,
    env: ENV,
    timeout: TIME_LIMIT,
    cancelSignal: signal,
  });
  if (result.failed) throw new Failure(/^fatal: (.*)/m.exec(result.stderr)?.[1] ?? reasonOf(result));
  return result.stdout;
}

/** The commit that a branch or tag has now, without fetching it. With no ref, the remote's default branch. */
export async function remoteCommit(repository: string, ref = 'HEAD'): Promise<string | undefined> {
  const listed = await git('/', ['ls-remote', '--', urlOf(repository), ref, `${ref}^{}`]);
  const commits = new Map(listed.split('\n').map((line) => line.split('\t').reverse() as [string, string]));
  return [`refs/tags/${ref}^{}`, ref, `refs/tags/${ref}`, `refs/heads/${ref}`]
    .map((name) => commits.get(name))
    .find(Boolean);
}

/** Gives the commit that was fetched. A failure leaves nothing behind. */
export async function fetchCheckout(repository: string, ref = 'HEAD', signal?: AbortSignal): Promise<string> {
  const parent = checkoutDir(repository, '');
  mkdirSync(parent, { recursive: true });
  const scratch = mkdtempSync(join(parent, '.fetch-'));
  const here = (...args: string[]): Promise<string> => git(scratch, args, signal);
  try {
    await here('init', '--quiet', '--template=');
    await here('remote', 'add', '--', 'origin', urlOf(repository));
    const wanted = await here('fetch', '--depth=1', '--', 'origin', ref).then(
      () => 'FETCH_HEAD',
      // Not every server hands out a commit by its id, and none by a short one.
      async (error: unknown) => {
        if (!/^[\da-f]{7,64}$/.test(ref)) throw error;
        await here('fetch', '--tags', 'origin');
        return ref;
      },
    );
    const commit = await here('rev-parse', '--verify', `${wanted}^{commit}`).catch(() => {
      throw new Failure(`it no longer has the commit ${ref}`);
    });
    if (existsSync(join(parent, commit))) return commit;
    await here('checkout', '--quiet', '--detach', commit);
    if (existsSync(join(scratch, '.gitmodules')))
      await here('submodule', 'update', '--init', '--recursive', '--depth=1');
    renameSync(scratch, join(parent, commit));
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
