// Writes a new plugin from `templates/`.
import {
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { packageRoot } from '../../config/paths.js';
import { unlessMissing } from '../../lib/errors.js';
import { Failure, UsageError } from '../../sdk/errors.js';
import { bundledPlugins } from '../catalogue.js';
import { coreCommands, firstWords } from '../commands.js';

const SDK = 'myshell-sdk.tgz';
const RESERVED =
  'case coproc do done elif else end esac fi for foreach function help if in myshell repeat select then time until while';

export interface Created {
  name: string;
  path: string;
  files: string[];
}

/** The last part of `typed` is the name, with or without `myshell-plugin-`; all of it is the folder. */
export function createPlugin(typed: string, shellOnly: boolean): Created {
  const path = resolve(typed);
  const name = basename(path).replace(/^myshell-plugin-/, '');
  assertUsable(name);
  if (unlessMissing(() => !statSync(path).isDirectory() || readdirSync(path).length > 0)) {
    throw new Failure(`${path} exists already.`);
  }

  const draft = join(dirname(path), `.${name}-${process.pid}.tmp`);
  try {
    const files = fill(join(packageRoot, 'templates', shellOnly ? 'plugin-shell' : 'plugin'), draft, name);
    if (!shellOnly) {
      mkdirSync(join(draft, 'vendor'));
      copyFileSync(join(packageRoot, 'dist', SDK), join(draft, 'vendor', SDK));
      files.push(`vendor/${SDK}`);
    }
    renameSync(draft, path);
    return { name, path, files };
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

function assertUsable(name: string): void {
  if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name)) {
    throw new UsageError(`Expected a name of small letters, digits and hyphens, but got "${name}".`);
  }
  const bundled = bundledPlugins().flatMap((plugin) => [plugin.name, ...Object.keys(plugin.functions)]);
  if ([...RESERVED.split(' '), ...firstWords(coreCommands()), ...bundled].includes(name)) {
    throw new UsageError(`The name ${name} is taken by myshell or the shell. Choose another.`);
  }
}

function fill(template: string, folder: string, name: string): string[] {
  const pascal = name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
  const upper = name.toUpperCase().replaceAll('-', '_');
  const named = (text: string): string =>
    text.replaceAll('__name__', name).replaceAll('__Name__', pascal).replaceAll('__NAME__', upper);
  return readdirSync(template, { recursive: true, encoding: 'utf8' })
    .filter((file) => statSync(join(template, file)).isFile())
    .sort()
    .map((file) => {
      // npm leaves a .gitignore out of every package, so the template's has no dot.
      const target = named(file).replace(/^gitignore$/, '.gitignore');
      mkdirSync(dirname(join(folder, target)), { recursive: true });
      writeFileSync(join(folder, target), named(readFileSync(join(template, file), 'utf8')));
      return target;
    });
}
