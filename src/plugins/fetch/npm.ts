// Runs the user's own npm, so that their registries, tokens and proxies hold.
import { readdirSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { runGroup } from '../../lib/process-group.js';
import { findProgram, reasonOf, run, searchPath } from '../../lib/programs.js';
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
  env = npmEnvironment(false),
): Promise<string> {
  const options = { cwd, env, cancelSignal: signal };
  const result = await run('npm', ['--prefix', cwd, '--loglevel=error', ...args], options);
  if (result.failed) throw new Failure(npmReason(result) ?? reasonOf(result));
  return result.stdout;
}

/** Runs npm and a package's scripts, which end with it. */
export async function npmWithScripts(args: string[], cwd: string, signal: AbortSignal): Promise<void> {
  const env = { ...process.env, ...npmEnvironment(true), ...(await allowedSources(cwd, signal, true)) };
  const result = await runGroup('npm', ['--prefix', cwd, '--loglevel=error', ...args], { cwd, env, signal });
  if (result.exitCode !== 0) throw new Failure(npmReason(result) ?? 'npm failed');
}

/**
 * From version 12, npm fetches from no URL and no repository unless it is told to. This tells it, except where
 * the user's own settings speak. A repository's scripts run as it is fetched, so that takes `allowScripts`.
 */
export async function allowedSources(
  cwd: string,
  signal: AbortSignal,
  allowScripts: boolean,
): Promise<Record<string, string>> {
  // It lists only what differs from the defaults.
  const chosen = await npm(['config', 'list'], cwd, signal);
  const kinds = ['remote', ...(allowScripts ? ['git'] : [])];
  return Object.fromEntries(
    kinds
      .filter((kind) => !new RegExp(`^allow-${kind} =`, 'm').test(chosen))
      .map((kind) => [`npm_config_allow_${kind}`, 'all']),
  );
}

/** The first line of npm's complaint that says something. */
export function npmReason(result: { stdout: string; stderr: string }): string | undefined {
  const output = [result.stdout, result.stderr].join('\n');
  const lines = [...output.matchAll(/^npm (?:error|ERR!) (.+)/gm)].map(([, line = '']) => line);
  if (lines.some((line) => line.startsWith('command false ') || line === 'code EALLOWGIT')) {
    return 'it has a dependency from git, which takes --allow-scripts';
  }
  const command = lines.find((line) => line.startsWith('command ') && line !== 'command failed');
  if (command) return `${command} failed`;
  const told = lines.find((line) => !/^(code|errno|syscall|path|A complete log) /.test(line));
  return told?.replace(/^(FetchError:|notarget) /, '');
}

/** Downloads a package, named with its version or by its URL, and gives the tarball's path. */
export async function download(spec: string, { dir, signal }: Workspace): Promise<string> {
  const allowed = /^https?:/.test(spec) ? await allowedSources(dir, signal, false) : {};
  // With the user's cache, a registry that is down would seem to have nothing new.
  await npm(['pack', '--cache', join(dir, 'cache'), '--', spec], dir, signal, {
    ...npmEnvironment(false),
    ...allowed,
  });
  return join(dir, readdirSync(dir).find((name) => name.endsWith('.tgz')) ?? '');
}
