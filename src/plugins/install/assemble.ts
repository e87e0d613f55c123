// Turns fetched files into a copy that is ready for the store, and its entry for the lock.
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { messageOf } from '../../lib/errors.js';
import { Failure } from '../../sdk/errors.js';
import { firstWords } from '../commands.js';
import type { Fetched } from '../fetch/fetch.js';
import { npmWithScripts } from '../fetch/npm.js';
import type { Workspace } from '../fetch/workspace.js';
import { shellFunctionsOf } from '../functions.js';
import type { Dependencies, Locked } from '../locked.js';
import { installWithDependencies } from './dependencies.js';
import { type Candidate, refusal } from './package.js';
import { verify } from './verify.js';

export interface Assembled {
  copy: string;
  locked: Locked;
  /** The scripts that were not run. */
  skipped: string[];
}

interface Options {
  allowScripts: boolean;
  pinned?: Dependencies | undefined;
}

export async function assemble(
  fetched: Fetched,
  candidate: Candidate,
  workspace: Workspace,
  options: Options,
): Promise<Assembled> {
  const { packageName, version } = candidate;
  const { allowScripts, pinned } = options;
  const { signal } = workspace;
  const copy = join(workspace.dir, 'copy');
  const root = join(copy, 'node_modules', packageName);
  // A tarball or a folder is built already; a repository holds the sources.
  const buildScripts = fetched.commit ? candidate.buildScripts : [];
  if (allowScripts && buildScripts.length > 0) await build(fetched.folder, buildScripts, workspace);
  else if (buildScripts.length > 0 && !existsSync(join(fetched.folder, candidate.commands ?? '.'))) {
    throw new Failure(
      `${packageName} must be built by its ${buildScripts.join(' and ')} script. If you trust it, pass --allow-scripts.`,
    );
  }

  let dependencies: Dependencies = {};
  mkdirSync(dirname(root), { recursive: true });
  if (candidate.hasDependencies || (allowScripts && candidate.installScripts.length > 0)) {
    workspace.report('installing its dependencies');
    dependencies = await installWithDependencies(fetched.folder, copy, {
      packageName,
      allowScripts,
      pinned,
      signal,
    });
  } else {
    renameSync(fetched.folder, root);
  }

  const scripts = [...buildScripts, ...candidate.installScripts, ...scriptsOf(dependencies)];
  const skipped = allowScripts ? [] : scripts;
  workspace.report('loading it');
  const manifest = await verify(root, candidate, signal).catch((error: unknown) => {
    const { message } = refusal(`${packageName} ${version}`, root, error);
    throw new Failure(skipped.length > 0 ? `${message}\n${skippedScripts(skipped)}` : message, {
      cause: error,
    });
  });
  const locked: Locked = {
    from: fetched.wanted.from,
    wanted: fetched.wanted.version,
    package: packageName,
    version,
    commit: fetched.commit,
    digest: fetched.digest,
    allowScripts: (allowScripts && scripts.length > 0) || undefined,
    description: manifest.description,
    functions: manifest.functions,
    shellFunctions: shellFunctionsOf(manifest),
    aliases: manifest.aliases,
    words: firstWords(manifest.commands),
    dependencies: Object.keys(dependencies).length > 0 ? dependencies : undefined,
  };
  return { copy, locked, skipped };
}

export function skippedScripts(scripts: string[]): string {
  return `Install scripts were not run: ${scripts.join(', ')}. If it needs them and you trust it, install it with --allow-scripts.`;
}

async function build(folder: string, scripts: string[], workspace: Workspace): Promise<void> {
  workspace.report('building it');
  try {
    // This runs `prepare` too.
    await npmWithScripts(['install', '--include=dev'], folder, workspace.signal);
    if (scripts.includes('prepack')) await npmWithScripts(['run', 'prepack'], folder, workspace.signal);
  } catch (error) {
    throw new Failure(`Its build failed: ${messageOf(error).replace(/\.$/, '')}.`, { cause: error });
  }
  rmSync(join(folder, 'node_modules'), { recursive: true, force: true });
}

function scriptsOf(dependencies: Dependencies): string[] {
  return Object.entries(dependencies)
    .filter(([, entry]) => entry.hasInstallScript === true || String(entry.resolved).startsWith('git+'))
    .map(([path]) => `those of ${path.replace(/.*node_modules\//, '')}`);
}
