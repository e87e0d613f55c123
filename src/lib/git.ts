// Reads other people's repositories, the same on every host whatever the user's git settings.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from '../sdk/errors.js';
import { messageOf } from './errors.js';
import { reasonOf, requireProgram, run } from './programs.js';

const TIME_LIMIT = 10 * 60_000;
const SETTINGS = [
  'core.autocrlf=false',
  'core.hooksPath=/dev/null',
  'core.symlinks=true',
  'core.fsmonitor=false',
  'gc.auto=0',
  'protocol.ext.allow=never',
];
// These outrank the repository's own attributes.
const AS_COMMITTED = '* -text -filter -ident -working-tree-encoding\n';
// A call from a git hook inherits these, and they would point git at the user's repository.
const INHERITED = ['DIR', 'WORK_TREE', 'INDEX_FILE', 'COMMON_DIR', 'OBJECT_DIRECTORY', 'NAMESPACE'];

type Hash = 'sha1' | 'sha256';

async function git(cwd: string, args: string[], cancelSignal?: AbortSignal, hash?: Hash): Promise<string> {
  const env = {
    ...Object.fromEntries(INHERITED.map((name) => [`GIT_${name}`, undefined])),
    GIT_TERMINAL_PROMPT: '0',
    GIT_DEFAULT_HASH: hash,
  };
  const words = [...SETTINGS.flatMap((one) => ['-c', one]), ...args];
  const result = await run(requireProgram('git'), words, { cwd, env, timeout: TIME_LIMIT, cancelSignal });
  if (result.failed) throw new Failure(/^fatal: (.+)/m.exec(result.stderr)?.[1] ?? reasonOf(result));
  return result.stdout;
}

/** The commit that a branch or tag has now, without fetching it. With no ref, the remote's default branch. */
export async function remoteCommit(url: string, ref = 'HEAD'): Promise<string | undefined> {
  const listed = await git('/', ['ls-remote', '--', url, ref, `${ref}^{}`]);
  const commits = new Map(listed.split('\n').map((line) => line.split('\t').reverse() as [string, string]));
  const names = [`refs/tags/${ref}^{}`, ref, `refs/tags/${ref}`, `refs/heads/${ref}`];
  return names.map((name) => commits.get(name)).find(Boolean);
}

/** Puts the files of `ref`, or of the remote's default branch, into `folder`. Gives the commit. */
export async function checkOut(
  url: string,
  ref: string | undefined,
  folder: string,
  signal: AbortSignal,
  { submodules = false } = {},
): Promise<string> {
  if (ref !== undefined && !/^\w[^\s:~^?*[\\]*$/.test(ref)) throw new Failure(`"${ref}" is no git ref`);
  const here = (...args: string[]): Promise<string> => git(folder, args, signal);
  // A repository can fetch only from one that has its own kind of hash, and git's refusal names the other.
  const target = await fetchInto(folder, url, ref, 'sha1', signal).catch((error: unknown) => {
    if (!/\bsha256\b/.test(messageOf(error))) throw error;
    rmSync(join(folder, '.git'), { recursive: true });
    return fetchInto(folder, url, ref, 'sha256', signal);
  });
  const commit = await here('rev-parse', '--quiet', '--verify', `${target}^{commit}`).catch(() => {
    throw new Failure(`it has no branch, tag or commit ${ref ?? 'HEAD'}`);
  });
  await here('checkout', '--quiet', '--detach', commit);
  if (submodules && existsSync(join(folder, '.gitmodules')))
    await here('submodule', 'update', '--init', '--recursive', '--depth=1');
  rmSync(join(folder, '.git'), { recursive: true });
  return commit;
}

/** Makes a repository in `folder`, and fetches `ref`. Gives the name that it has there. */
async function fetchInto(
  folder: string,
  url: string,
  ref: string | undefined,
  hash: Hash,
  signal: AbortSignal,
): Promise<string> {
  const here = (...args: string[]): Promise<string> => git(folder, args, signal, hash);
  mkdirSync(join(folder, '.git/info'), { recursive: true });
  writeFileSync(join(folder, '.git/info/attributes'), AS_COMMITTED);
  await here('init', '--quiet', '--template=');
  await here('remote', 'add', '--', 'origin', url);
  try {
    await here('fetch', '--quiet', '--depth=1', 'origin', ref ?? 'HEAD');
    return 'FETCH_HEAD';
  } catch {
    // Not every server gives one commit alone, and none knows a commit by its first digits.
    const all = ['+refs/heads/*:refs/remotes/*', '+refs/tags/*:refs/tags/*'];
    await here('fetch', '--quiet', 'origin', ...(ref ? all : ['HEAD']));
    return ref ?? 'FETCH_HEAD';
  }
}
