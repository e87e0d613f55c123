// A fresh shallow clone with no work tree, so no filter, line-end setting or rewritten history can interfere.
import { appendFileSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Finished } from '@myshell/lib/programs';
import { Failure } from '@myshell/sdk';
import { git, reasonOfGit, tryGit } from '../git.js';
import { type Address, isOnThisMachine } from './address.js';
import { type Branch, commit } from './git-commit.js';
import { commitsOf } from './git-log.js';
import { MovedOn, type Remote, type Shipment } from './remote.js';

const SHALLOW = ['--depth=1', '--no-single-branch'];
const VERBATIM = '* -text -filter -ident -export-ignore -export-subst -working-tree-encoding\n';

export function open(address: Address, scratch: string): Remote {
  const { location, shown } = address;
  const clone = join(scratch, 'clone.git');
  const inClone = (...args: string[]): string[] => ['--git-dir', clone, ...args];
  const failure = (result: Finished): Failure =>
    new Failure(`${shown}: ${reasonOfGit(result).replaceAll(location, shown)}`);
  const isUnmade = (): boolean => isOnThisMachine(address) && !existsSync(location);
  let branch: Branch | undefined;

  async function download(into: string, ...options: string[]): Promise<Branch> {
    const attempt = (...more: string[]): Promise<Finished> =>
      tryGit(['clone', '--quiet', '--bare', '--template=', ...more, '--', location, into]);
    let result = await attempt(...options);
    if (result.stderr.includes('dumb http')) result = await attempt();
    if (result.failed) throw failure(result);
    mkdirSync(join(into, 'info'), { recursive: true });
    writeFileSync(join(into, 'info/attributes'), VERBATIM);
    return defaultBranch(into);
  }

  async function send({ ref, tip }: Branch, shipment: Shipment): Promise<Finished> {
    const author = await tryGit(inClone('var', 'GIT_COMMITTER_IDENT'));
    const committer = author.failed ? undefined : author.stdout;
    const oldTree = tip ? await git(inClone('ls-tree', '-r', tip)) : '';
    const file = join(scratch, 'commit');
    writeFileSync(file, '');
    for (const piece of commit({ ref, tip }, committer, oldTree, shipment)) appendFileSync(file, piece);
    await git(inClone('fast-import', '--quiet', '--done'), { stdin: { file } });
    return tryGit(inClone('push', '--porcelain', '--', location, `${ref}:${ref}`));
  }

  // Before git 2.41, the clone of an empty repository does not learn which hash that uses.
  async function switchHash(): Promise<void> {
    const other = (await git(inClone('rev-parse', '--show-object-format'))) === 'sha1' ? 'sha256' : 'sha1';
    rmSync(clone, { recursive: true });
    await git(['init', '--quiet', '--bare', '--template=', `--object-format=${other}`, clone]);
  }

  return {
    async fetch() {
      if (isUnmade()) return undefined;
      branch = await download(clone, ...SHALLOW);
      if (!branch.tip) return undefined;
      const file = join(scratch, 'fetched');
      await git(inClone('-c', 'tar.umask=022', 'archive', '--format=tar', '-o', file, branch.tip));
      return file;
    },

    async store(shipment) {
      if (isUnmade()) {
        mkdirSync(dirname(location), { recursive: true });
        mkdirSync(location, { mode: shipment.isPrivate ? 0o700 : 0o777 });
        await git(['init', '--quiet', '--bare', location]);
      }
      const target = branch ?? (await download(clone, ...SHALLOW));
      if (target.tip && !branch) throw new MovedOn();
      let result = await send(target, shipment);
      if (!target.tip && result.stderr.includes('hash algorithm')) {
        await switchHash();
        result = await send(target, shipment);
      }
      if (/\[rejected\]|cannot lock ref|failed to update ref/.test(result.stdout)) throw new MovedOn();
      if (result.failed) throw failure(result);
    },

    async commits(isWanted) {
      if (isUnmade()) return [];
      const whole = join(scratch, 'whole.git');
      const { tip } = await download(whole);
      return tip ? commitsOf(whole, tip, join(scratch, 'blobs'), isWanted) : [];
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
