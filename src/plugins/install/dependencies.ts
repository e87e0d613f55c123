// Installs a package with its dependencies, through @oclif/plugin-plugins.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Failure } from '../../sdk/errors.js';
import { allowedSources, npmEnvironment, npmReason } from '../fetch/npm.js';
import type { Dependencies } from '../locked.js';
import { readPackageJson } from './package.js';
import { inWorker, lastWords, TARBALL } from './worker.js';

interface Request {
  packageName: string;
  allowScripts: boolean;
  /** The versions to take, where they are locked. */
  pinned: Dependencies | undefined;
  signal: AbortSignal;
}

const SETTINGS = {
  MYSHELL_NPM_LOG_LEVEL: 'error',
  npm_config_save: 'true',
  npm_config_package_lock: 'true',
  npm_config_lockfile_version: '3',
  npm_config_install_strategy: 'hoisted',
  // Another host may reach the same packages through another registry.
  npm_config_omit_lockfile_registry_resolved: 'true',
};
const OF_NO_USE = ['license', 'funding', 'engines', 'deprecated'];

/** Installs the package in `folder` into `copy/node_modules`. Gives what else went in. */
export async function installWithDependencies(
  folder: string,
  copy: string,
  request: Request,
): Promise<Dependencies> {
  const { packageName, allowScripts, pinned, signal } = request;
  const tar = await import('tar');
  // plugin-plugins refuses a package with no oclif key, which one of shell files alone need not have.
  const own = readPackageJson(folder);
  if (!own.oclif || !own.version)
    writeJson(join(folder, 'package.json'), { version: '0.0.0', oclif: {}, ...own });
  mkdirSync(dirname(join(copy, TARBALL)));
  // It mistakes folders and git URLs, but never a tarball.
  await tar.create({ file: join(copy, TARBALL), cwd: dirname(folder), gzip: { level: 1 } }, [
    basename(folder),
  ]);
  writeJson(join(copy, 'package-lock.json'), { lockfileVersion: 3, packages: { '': {}, ...pinned } });

  // With a data dir of its own, a failure of plugin-plugins can undo nothing but its own work.
  const env = {
    ...npmEnvironment(allowScripts),
    ...(await allowedSources(copy, signal, allowScripts)),
    ...SETTINGS,
    MYSHELL_DATA_DIR: copy,
  };
  const result = await inWorker('install', copy, { signal, env });
  if (result.exitCode !== 0) {
    const reason = (npmReason(result) ?? lastWords(result)).replace(/\.$/, '');
    throw new Failure(`npm could not install ${packageName} with its dependencies: ${reason}.`);
  }
  rmSync(dirname(join(copy, TARBALL)), { recursive: true });
  const { packages } = JSON.parse(readFileSync(join(copy, 'package-lock.json'), 'utf8')) as {
    packages: Dependencies;
  };
  return Object.fromEntries(
    Object.entries(packages)
      .filter(([path]) => path !== '' && path !== `node_modules/${packageName}`)
      .map(([path, entry]) => [
        path,
        Object.fromEntries(Object.entries(entry).filter(([key]) => !OF_NO_USE.includes(key))),
      ]),
  );
}

function writeJson(file: string, data: object): void {
  writeFileSync(file, JSON.stringify(data));
}
