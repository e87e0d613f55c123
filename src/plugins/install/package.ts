// Whether a package is a plugin that can run here, and what installing it takes.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { messageOf } from '../../lib/errors.js';
import { MIB, readText } from '../../lib/read.js';
import { Failure } from '../../sdk/errors.js';
import { PLUGIN_NAME } from '../declared.js';
import { checkEngines, commandsFolder, pluginName, readPackage } from '../manifest.js';
import { PACKAGE_NAME } from '../source.js';

const names = v.optional(v.record(v.string(), v.unknown()), {});
const npmPart = v.object({
  scripts: names,
  dependencies: names,
  optionalDependencies: names,
  peerDependencies: names,
  peerDependenciesMeta: v.optional(v.record(v.string(), v.object({ optional: v.optional(v.boolean()) })), {}),
});

export interface Candidate {
  name: string;
  packageName: string;
  version: string;
  /** The folder that its build makes, if it has commands. */
  commands: string | undefined;
  shell: string[];
  hasDependencies: boolean;
  /** What npm would run on installing it. */
  installScripts: string[];
  /** What would build it from its sources. */
  buildScripts: string[];
}

/** `label` is what the user calls the package. */
export function examine(root: string, label: string): Candidate {
  try {
    return describe(root);
  } catch (error) {
    throw refusal(label, root, error);
  }
}

export function refusal(label: string, root: string, error: unknown): Failure {
  const reason = messageOf(error).replaceAll(`${root}/`, '').replace(/\.$/, '');
  return new Failure(`Cannot use ${label}: ${reason}.`, { cause: error });
}

export function readPackageJson(root: string): Record<string, unknown> {
  return JSON.parse(readText(join(root, 'package.json'), MIB) ?? '{}') as Record<string, unknown>;
}

function describe(root: string): Candidate {
  const found = readPackage(join(root, 'package.json'));
  const whole = readPackageJson(root);
  const name = pluginName(found.name);
  if (!whole.oclif && !whole.myshell)
    throw new Error('it is no plugin: its package.json has no key "myshell" or "oclif"');
  if (!PACKAGE_NAME.test(found.name) || !PLUGIN_NAME.test(name))
    throw new Error(`"${found.name}" cannot be the name of a plugin`);
  checkEngines(found.engines);

  const { scripts, peerDependencies, peerDependenciesMeta, ...rest } = v.parse(npmPart, whole);
  const peers = Object.keys(peerDependencies).filter((peer) => !peerDependenciesMeta[peer]?.optional);
  const native = existsSync(join(root, 'binding.gyp')) ? ['node-gyp'] : [];
  return {
    name,
    packageName: found.name,
    version: found.version,
    commands: found.oclif.commands ? commandsFolder(found) : undefined,
    shell: found.myshell.shell,
    hasDependencies:
      peers.length + Object.keys({ ...rest.dependencies, ...rest.optionalDependencies }).length > 0,
    installScripts: [
      ...['preinstall', 'install', 'postinstall'].filter((script) => scripts[script]),
      ...native,
    ],
    buildScripts: ['prepare', 'prepack'].filter((script) => scripts[script]),
  };
}
