// A plugin of oh-my-zsh or bash-it takes its framework for granted. This gives it the little it uses.
import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { machineDir, type Shell } from '../config/paths.js';
import { shellFile } from '../config/shell-file.js';
import { aliasSwitch } from '../lib/alias-switch.js';
import { quote } from '../lib/quote.js';
import { MIB, readText } from '../lib/read.js';
import { matching } from './files.js';
import { type Framework, FRAMEWORKS } from './known-frameworks.js';
import { libraryOf, neededBy } from './library.js';

export const readCode = (file: string): string => readText(file, 16 * MIB) ?? '';

/** The framework that a file or a folder lies in. */
export function frameworkAround(path: string): { root: string; framework: Framework } | undefined {
  const framework = FRAMEWORKS.find(({ marker }) => existsSync(join(path, marker)));
  if (framework) return { root: path, framework };
  return dirname(path) === path ? undefined : frameworkAround(dirname(path));
}

/** The code to run before these files, if they lie in a framework for this shell. */
export function frameworkPrelude(files: string[], shell: Shell): string[] {
  const around = files[0] ? frameworkAround(files[0]) : undefined;
  if (around?.framework.shell !== shell) return [];
  const { root, framework } = around;
  const code = files.map(readCode).join('\n');
  const others = framework.library
    .flatMap((pattern) => matching(root, pattern))
    .filter((file) => !files.includes(file) && !framework.upkeep.includes(relative(root, file)));
  const library = libraryOf(others.map(readCode));
  for (const name of framework.annotations) library.set(name, `function ${name} { :; }`);
  const needed = neededBy(code, library);
  const used = [code, ...needed.values()].join('\n');
  const definitions = [...needed].map(([name, statement]) =>
    name.startsWith('$') ? unlessSet(name.slice(1), statement) : unlessDefined(name, statement),
  );
  // A framework reads its library before any plugin has defined an alias.
  const { off, restore } = aliasSwitch(shell, '_myshell_in_library');
  return [
    unlessSet(framework.root, `${framework.root}=${quote(root)}`),
    ...(framework.cache ? [unlessSet(framework.cache, `${framework.cache}=${quote(cacheDir(root))}`)] : []),
    ...framework.loads.flatMap(([sign, line]) => (sign.test(used) ? line : [])),
    ...(definitions.length > 0 ? [off, ...definitions, restore] : []),
  ];
}

// A copy that has been loaded as a framework has what its plugins remembered. A checkout never changes.
function cacheDir(root: string): string {
  if (existsSync(join(root, 'cache/completions'))) return join(root, 'cache');
  const dir = join(machineDir(), 'modules/cache');
  mkdirSync(join(dir, 'completions'), { recursive: true });
  return dir;
}

function unlessSet(name: string, assignment: string): string {
  return shellFile('modules/unless-set.sh', { VALUE: `\${${name}-}`, CODE: assignment });
}

function unlessDefined(name: string, definition: string): string {
  return shellFile('modules/unless-defined.sh', { NAME: name, CODE: definition });
}
