// Finds the code of a module: the files to source, or what its command prints.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expand } from '../config/expand.js';
import { findProgram, searchPath } from '../lib/programs.js';
import { watchPath, type WatchedPath } from '../lib/watch.js';
import { Failure } from '../sdk/errors.js';
import { lastWords, type Stage, tryInShell } from './clean-shell.js';
import { type Module, programOf } from './entries.js';
import { checkoutOf } from './pins.js';
import { filesOf, modulePath, scriptOf } from './script.js';
import { valueIn } from './snapshot.js';

export interface ModuleSource {
  script: string;
  /** The environment to load it in. */
  env: NodeJS.ProcessEnv;
  /** The program that printed it. */
  program?: string;
}

/** Adds what it depends on to `watch`, also where it throws. Undefined where it has no code for this shell. */
export async function sourceFor(
  module: Module,
  stage: Stage,
  watch: WatchedPath[],
): Promise<ModuleSource | undefined> {
  if (module.problem) throw new Failure(module.problem);
  const { file, eval: template } = module.entry;
  if (template) return fromCommand(template.replaceAll('{shell}', stage.shell), stage, watch);
  const { shell, env } = stage;
  const root = file ? modulePath(file, shell, env) : checkoutOf(module);
  // A checkout never changes, so only its arrival is watched.
  if (root && (file || !existsSync(root))) watch.push(watchPath(root));
  const found = filesOf(module, shell, env);
  if (found.files.length + found.completions.length === 0) return undefined;
  if (file) watch.push(...found.files.map(watchPath));
  return { script: scriptOf(found, shell), env };
}

async function fromCommand(command: string, stage: Stage, watch: WatchedPath[]): Promise<ModuleSource> {
  const name = expand(programOf(command), stage.env);
  // The program may lie where only the user's own PATH leads, or where an earlier module does.
  const staged = (valueIn((await tryInShell(stage, '')).before, 'PATH') ?? '').split(':');
  const dirs = [...new Set([...staged, ...searchPath()])];
  const program = findProgram(name, dirs);
  const env = program
    ? withFolderOf(program, name.includes('/') || staged.includes(dirname(program)), stage.env)
    : stage.env;
  if (program) watch.push(watchPath(program));

  const { status, stdout, stderr } = await tryInShell({ ...stage, env }, `(${command}\n)`);
  if (status === 127 && !program) {
    watch.push(...(name.includes('/') ? [name] : dirs.map((dir) => join(dir, name))).map(watchPath));
    throw new Failure(`${name} is not installed`);
  }
  if (status !== 0) throw new Failure(`"${command}" ended with status ${status}${lastWords(stderr)}`);
  return { script: stdout, env, program };
}

/** The folder is never left in front of PATH: `brew shellenv` would find nothing to do. */
function withFolderOf(program: string, isReachable: boolean, env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const folder = dirname(program);
  const dirs = (env.PATH ?? '').split(':');
  if (isReachable && dirs[0] !== folder) return env;
  return { ...env, PATH: [...dirs.filter((dir) => dir !== folder), folder].join(':') };
}
