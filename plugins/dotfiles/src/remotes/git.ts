// A fresh shallow clone with no work tree, so no filter, line-end setting or rewritten history can interfere.
import { appendFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Finished } from '@myshell/lib/programs';
import { Failure } from '@myshell/sdk';
import { git, reasonOfGit, tryGit } from '../git.js';
import { type Address, isOnThisMachine } from './address.js';
import { type Branch, commit } from './git-commit.js';
import { MovedOn, type Remote } from './remote.js';

const VERBATIM = '* -text -filter -ident -export-ignore -export-subst -working-tree-encoding\n';

export function open(address: Address, scratch: string): Remote {
  const { location, shown } = address;
  const clone = join(scratch, 'clone.git');
  const inClone = (...args: string[]): string[] => ['--git-dir', clone, ...args];
  const failure = (result: Finished): Failure =>
    new Failure(`${shown}: ${reasonOfGit(result).replaceAll(location, shown)}`);
  const isUnmade = (): boolean => isOnThisMachine(address) && !existsSync(location);
  let branch: Branch | undefined;

  async function download(): Promise<Branch> {
    const attempt = (...depth: string[]): Promise<Finished> =>
      tryGit(['clone', '--quiet', '--bare', '--template=', ...depth, '--', location, clone]);
    let result = await attempt('--depth=1', '--no-single-branch');
    if (result.stderr.includes('dumb http')) result = await attempt();
    if (result.failed) throw failure(result);
    mkdirSync(join(clone, 'info'), { recursive: true });
    writeFileSync(join(clone, 'info/attributes'), VERBATIM);
    return defaultBranch(clone);
  }

  return {
    async fetch() {
      if (isUnmade()) return undefined;
      branch = await download();
      if (!branch.tip) return undefined;
      const file = join(scratch, 'fetched');
      await git(inClone('-c', 'tar.umask=022', 'archive', '--format=tar', '-o', file, branch.tip));
      return file;
    },

    async store({ parcels }) {
      if (isUnmade()) await git(['init', '--quiet', '--bare', location]);
      const { ref, tip } = branch ?? (await download());
      if (tip && !branch) throw new MovedOn();
      const author = await tryGit(inClone('var', 'GIT_COMMITTER_IDENT'));
      const committer = author.failed ? undefined : author.stdout;
      const oldTree = tip ? await git(inClone('ls-tree', '-r', tip)) : '';
      const file = join(scratch, 'commit');
      for (const piece of commit({ ref, tip }, committer, oldTree, parcels)) appendFileSync(file, piece);
      await git(inClone('fast-import', '--quiet', '--done'), { stdin: { file } });
      const result = await tryGit(inClone('push', '--porcelain', '--', location, `${ref}:${ref}`));
      if (/\[rejected\]|cannot lock ref|failed to update ref/.test(result.stdout)) throw new MovedOn();
      if (result.failed) throw failure(result);
    },
  };
}

// A bare repository's HEAD often names a branch that was never pushed.
async function defaultBranch(clone: string): Promise<Branch> {
  const [head, list] = await Promise.all([
    git(['--git-dir', clone, 'symbolic-ref', 'HEAD']),
    git(['--git-dir', clone, 'for-each-ref', '--format=%(refname) %(objectname)', 'refs/heads']),
  ]);
  const tips = new Map(list.match(/.+/g)?.map((line) => line.split(' ') as [string, string]));
  const ref = [head, 'refs/heads/main', 'refs/heads/master', ...tips.keys()].find((name) => tips.has(name));
  return { ref: ref ?? head, tip: ref && tips.get(ref) };
}
