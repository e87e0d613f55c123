// Turns a module's entry into the code that loads it by hand.
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { expand } from '../config/expand.js';
import { configDir, type Shell, SHELLS } from '../config/paths.js';
import { quote, quoteAll } from '../lib/quote.js';
import { Failure } from '../sdk/errors.js';
import { type Module, usesOf } from './entries.js';
import { findCode, type Found, matching } from './files.js';
import { frameworkAround, frameworkPrelude, readCode } from './framework.js';
import { checkoutOf } from './pins.js';

// A few completions are registered one by one, so that they work after an early compinit too.
const FEW = 10;

export function modulePath(path: string, shell: Shell, env: NodeJS.ProcessEnv): string {
  return resolve(configDir(), expand(path.replaceAll('{shell}', shell), env));
}

/** The files of a `file` or `git` module. It has none for a shell that it is not written for. */
export function filesOf(module: Module, shell: Shell, env: NodeJS.ProcessEnv): Found {
  const found = search(module, shell, env);
  const isEmpty = ({ files, completions }: Found): boolean => files.length + completions.length === 0;
  if (isEmpty(found) && SHELLS.every((other) => other === shell || isEmpty(search(module, other, env)))) {
    throw new Failure(`it has no file to load${module.entry.git ? '. Name one with "use"' : ''}`);
  }
  return found;
}

function search(module: Module, shell: Shell, env: NodeJS.ProcessEnv): Found {
  const { file, git } = module.entry;
  const root = file ? modulePath(file, shell, env) : checkoutOf(module);
  if (!root || !existsSync(root)) {
    throw new Failure(file ? `${root ?? file} is missing` : 'it is not fetched yet. Run "myshell modules"');
  }
  const uses = usesOf(module.entry).map((use) => use.replaceAll('{shell}', shell));
  if (uses.length === 0) return codeIn(root, shell, basename(git ?? root, '.git'));
  const found = uses.flatMap((use) => usedPaths(root, use)).map((path) => codeIn(path, shell));
  return {
    files: found.flatMap(({ files }) => files),
    completions: found.flatMap(({ completions }) => completions),
  };
}

// In a folder of a framework, `NAME.sh` is a part of the plugin, and no entry for the other shell.
function codeIn(path: string, shell: Shell, name?: string): Found {
  const found = findCode(path, shell, name);
  if ((frameworkAround(path)?.framework.shell ?? shell) === shell) return found;
  return { ...found, files: found.files.filter((file) => file === path || !/(?<!\.plugin)\.sh$/.test(file)) };
}

function usedPaths(root: string, use: string): string[] {
  const paths = [use, `${use}.*`].map((pattern) => matching(root, pattern)).find((found) => found.length > 0);
  if (!paths) throw new Failure(`it has no ${join(use)}`);
  return paths;
}

export function scriptOf({ files, completions }: Found, shell: Shell): string {
  const onFpath = shell === 'zsh' ? [...completions, ...files.filter(autoloadsNeighbour)] : [];
  return [
    ...frameworkPrelude(files, shell),
    ...[...new Set(onFpath.map((file) => quote(dirname(file))))].map(
      (dir) => `[[ :$FPATH: == *:${dir}:* ]] || FPATH=${dir}:$FPATH`,
    ),
    ...(completions.length <= FEW ? completions.flatMap(registration) : []),
    ...files.map((file) => `. ${quote(file)}`),
    ...(shell === 'zsh' ? files.flatMap(cachedCompletions) : []),
    '',
  ].join('\n');
}

// Plugin managers put each plugin's folder on FPATH.
function autoloadsNeighbour(file: string): boolean {
  const lines = readCode(file).match(/(?<=^[ \t]*autoload ).*/gm) ?? [];
  const names = lines.flatMap((line) => line.match(/\w[\w-]*/g) ?? []);
  return names.some((name) => existsSync(join(dirname(file), name)));
}

// A plugin of oh-my-zsh registers the completion that it generates only while that is not in the cache.
// After that it counts on a compinit that comes later, and the user's may have run already.
function cachedCompletions(file: string): string[] {
  const names = new Set(readCode(file).match(/(?<=ZSH_CACHE_DIR\W*\/completions\/_)[\w-]+/g));
  return [...names].map(
    (name) =>
      `if [[ $- == *i* && -s $ZSH_CACHE_DIR/completions/_${name} ]]; then autoload -Uz _${name}; compdef _${name} ${name}; fi`,
  );
}

function registration(file: string): string[] {
  const commands = /^#compdef +([^-\s].*)/.exec(readCode(file))?.[1]?.trim().split(/\s+/);
  const name = basename(file);
  return commands
    ? [`autoload -Uz ${quote(name)}`, `[[ $- != *i* ]] || compdef ${quoteAll([name, ...commands])}`]
    : [];
}
