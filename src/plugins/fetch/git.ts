// Checks out one commit, the same on every host whatever the user's git settings.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Finished, reasonOf, requireProgram, run } from '../../lib/programs.js';
import { Failure } from '../../sdk/errors.js';

const SETTINGS = [
  'core.hooksPath=/dev/null',
  'core.symlinks=true',
  'core.fsmonitor=false',
  'gc.auto=0',
  'protocol.ext.allow=never',
];
// These outrank core.autocrlf and the repository's own attributes.
const AS_COMMITTED = '* -text -filter -ident -working-tree-encoding\n';
// A call from a git hook inherits these, and they would point git at the user's repository.
const INHERITED = ['DIR', 'WORK_TREE', 'INDEX_FILE', 'COMMON_DIR', 'OBJECT_DIRECTORY', 'NAMESPACE'];

/** Puts the files of `ref`, or of the remote's default branch, into `folder`. Gives the commit. */
export async function checkOut(
  url: string,
  ref: string | undefined,
  folder: string,
  signal: AbortSignal,
): Promise<string> {
  if (ref !== undefined && !/^\w[^\s:~^?*[\\]*$/.test(ref)) throw new Failure(`"${ref}" is no git ref`);
  const program = requireProgram('git');
  const env = {
    ...Object.fromEntries(INHERITED.map((name) => [`GIT_${name}`, undefined])),
    GIT_TERMINAL_PROMPT: '0',
  };
  const attempt = (...args: string[]): Promise<Finished> =>
    run(program, [...SETTINGS.flatMap((one) => ['-c', one]), ...args], {
      cwd: folder,
      env,
      cancelSignal: signal,
    });
  const git = async (...args: string[]): Promise<string> => {
    const result = await attempt(...args);
    if (result.failed) throw new Failure(/^fatal: (.+)/m.exec(result.stderr)?.[1] ?? reasonOf(result));
    return result.stdout;
  };

  mkdirSync(join(folder, '.git/info'), { recursive: true });
  writeFileSync(join(folder, '.git/info/attributes'), AS_COMMITTED);
  await git('init', '--quiet', '--template=');
  let target = 'FETCH_HEAD';
  if ((await attempt('fetch', '--quiet', '--depth=1', '--', url, ref ?? 'HEAD')).failed) {
    // Not every server gives one commit alone, and none knows a commit by its first digits.
    await git(
      'fetch',
      '--quiet',
      '--',
      url,
      ...(ref ? ['+refs/heads/*:refs/remotes/*', '+refs/tags/*:refs/tags/*'] : ['HEAD']),
    );
    target = ref ?? target;
  }
  const found = await attempt('rev-parse', '--quiet', '--verify', `${target}^{commit}`);
  if (found.failed) throw new Failure(`it has no branch, tag or commit ${ref ?? 'HEAD'}`);
  await git('checkout', '--quiet', '--detach', found.stdout);
  rmSync(join(folder, '.git'), { recursive: true });
  return found.stdout;
}
