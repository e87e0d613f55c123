// Runs the user's own npm, so that their registries, tokens and proxies hold.
import { readdirSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { type Finished, findProgram, reasonOf, run, searchPath } from '../../lib/programs.js';
import { Failure, MissingProgram } from '../../sdk/errors.js';
import type { Workspace } from './workspace.js';

/** The variables under which npm runs. They also reach an npm that another program starts. */
export function npmEnvironment(allowScripts: boolean): Record<string, string> {
  const dirs = [dirname(process.execPath), ...searchPath()];
  if (!findProgram('npm', dirs)) throw new MissingProgram('npm');
  const settings = {
    audit: false,
    fund: false,
    update_notifier: false,
    color: false,
    global: false,
    dry_run: false,
    // By default npm takes over a minute to find that it is offline.
    fetch_retries: 1,
    fetch_retry_mintimeout: 200,
    ignore_scripts: !allowScripts,
    // A git dependency is built as it is fetched, whatever ignore-scripts says.
    ...(allowScripts ? { dangerously_allow_all_scripts: true } : { git: 'false' }),
  };
  const variables = Object.entries(settings).map(
    ([key, value]) => [`npm_config_${key}`, String(value)] as const,
  );
  return { ...Object.fromEntries(variables), PATH: dirs.join(delimiter) };
}

/** Runs npm with `cwd` as its project, and gives its output. */
export async function npm(
  args: string[],
  cwd: string,
  signal: AbortSignal,
  allowScripts = false,
): Promise<string> {
  const options = { cwd, env: npmEnvironment(allowScripts), cancelSignal: signal };
  const result = await run('npm', ['--prefix', cwd, '--loglevel=error', ...args], options);
  if (result.failed) throw new Failure(npmReason(result));
  return result.stdout;
}

/** The first line of npm's complaint that says something. */
export function npmReason(result: Finished): string {
  const output = [result.stdout, result.stderr].join('\n');
  const lines = [...output.matchAll(/^npm (?:error|ERR!) (.+)/gm)].map(([, line = '']) => line);
  if (lines.some((line) => line.startsWith('command false '))) {
    return 'it has a dependency from git, which takes --allow-scripts';
  }
  const command = lines.find((line) => line.startsWith('command ') && line !== 'command failed');
  if (command) return `${command} failed`;
  const told = lines.find((line) => !/^(code|errno|syscall|path|A complete log) /.test(line));
  return told?.replace(/^(FetchError:|notarget) /, '') ?? reasonOf(result);
}

/** Downloads a package, named with its version or by its URL, and gives the tarball's path. */
export async function download(spec: string, { dir, signal }: Workspace): Promise<string> {
  // With the user's cache, a registry that is down would seem to have nothing new.
  await npm(['pack', '--cache', join(dir, 'cache'), '--', spec], dir, signal);
  return join(dir, readdirSync(dir).find((name) => name.endsWith('.tgz')) ?? '');
}
