// Brings a package's files from any source into a workspace. None of its code runs.
import { join } from 'node:path';
import { codeOf, messageOf } from '../../lib/errors.js';
import { checkOut } from '../../lib/git.js';
import { Failure } from '../../sdk/errors.js';
import type { Locked } from '../locked.js';
import { pluginName } from '../manifest.js';
import { type Source, sourceOf, type Wanted } from '../source.js';
import { copyPackage, digestTree, unpack } from './files.js';
import { download } from './npm.js';
import type { Workspace } from './workspace.js';

export interface Fetched {
  wanted: Wanted;
  folder: string;
  digest: string;
  commit?: string | undefined;
}

/** Fetches the newest that is wanted or, given `locked`, exactly that. */
export async function fetchPackage(wanted: Wanted, workspace: Workspace, locked?: Locked): Promise<Fetched> {
  const version = locked ? (locked.commit ?? locked.version) : wanted.version;
  const source = sourceOf({ from: wanted.from, version });
  if (!source) throw new Failure(`"${wanted.from}" is no package, URL or path.`);
  const folder = join(workspace.dir, 'package');
  workspace.report(`fetching ${labelOf(source)}`);
  const commit = await bring(source, folder, workspace).catch((error: unknown) => {
    if (codeOf(error) === 'MYSHELL_MISSING_PROGRAM') throw error;
    const reason = messageOf(error).replace(/\.$/, '');
    throw new Failure(`Could not fetch ${labelOf(source)}: ${reason}.`, { cause: error });
  });

  const digest = digestTree(folder);
  if (locked && locked.digest !== digest) {
    throw new Failure(
      `${labelOf(source)} does not match the digest in the lock. If you trust the change, run "myshell plugins update ${pluginName(locked.package)}".`,
    );
  }
  return { wanted, folder, digest, commit };
}

async function bring(source: Source, folder: string, workspace: Workspace): Promise<string | undefined> {
  if (source.kind === 'git') return checkOut(source.url, source.ref, folder, workspace.signal);
  if (source.kind === 'folder' || source.kind === 'link') await copyPackage(source.path, folder, workspace);
  else if (source.kind === 'tarball') await unpack(source.path, folder);
  else await unpack(await download(labelOf(source), workspace), folder);
  return undefined;
}

function labelOf(source: Source): string {
  if (source.kind === 'npm') return `${source.name}@${source.range ?? 'latest'}`;
  if (source.kind === 'git') return source.ref ? `${source.url}#${source.ref}` : source.url;
  return source.kind === 'download' ? source.url : source.path;
}
