import { type Finished, reasonOf, requireProgram, run } from '@myshell/lib/programs';
import { Failure } from '@myshell/sdk';
import type { Options } from 'execa';

// In a hook, these would point every call at the repository that ran it.
const OF_A_HOOK = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_INDEX_FILE', 'GIT_OBJECT_DIRECTORY', 'GIT_COMMON_DIR'];

// It would overrule the hash of the repository that is cloned.
const UNSET = [...OF_A_HOOK, 'GIT_DEFAULT_HASH'];

export function tryGit(args: string[], options: Options = {}): Promise<Finished> {
  const env = { ...Object.fromEntries(UNSET.map((name) => [name, undefined])), LANGUAGE: 'en' };
  return run(requireProgram('git'), args, { env, ...options });
}

/** Gives git's output, or throws its complaint. */
export async function git(args: string[], options?: Options): Promise<string> {
  const result = await tryGit(args, options);
  if (result.failed) throw new Failure(`git: ${reasonOfGit(result)}`);
  return result.stdout;
}

/** Git gives the cause first and advice last. */
export function reasonOfGit(result: Finished): string {
  const cause = /^(?!warning|hint|\s*$)(?:remote: )?(?:fatal: |error: )?(.+)/im.exec(result.stderr);
  return cause?.[1]?.trim() ?? reasonOf(result);
}
