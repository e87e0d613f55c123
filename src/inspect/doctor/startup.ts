// Is the init whole, and are the Node and the myshell that it calls still there?
import { existsSync } from 'node:fs';
import satisfies from 'semver/functions/satisfies.js';
import { type Shell, SHELLS } from '../../config/paths.js';
import { initFile } from '../../init/build.js';
import { NODE_RANGE } from '../../lib/node.js';
import { rcFile } from '../../init/rc.js';
import { tildify } from '../../lib/home.js';
import { type GroupResult, runGroup } from '../../lib/process-group.js';
import { findProgram, isExecutable } from '../../lib/programs.js';
import { usualShell } from '../start.js';
import { error, type Found, warning } from './finding.js';

const TIMEOUT = 20_000;
const REBUILD = 'command myshell build';

/** The shells that the user has an rc file for, or logs in with. */
export function usedShells(): Shell[] {
  return SHELLS.filter(
    (shell) => findProgram(shell) && (shell === usualShell() || existsSync(rcFile(shell))),
  );
}

export async function checkInits(): Promise<Found[]> {
  const found = await Promise.all(usedShells().map(checkInit));
  return found.flatMap((one) => one ?? []);
}

/** A shell that is not interactive, which never rebuilds. */
export function inShell(shell: Shell, args: string[]): Promise<GroupResult> {
  const noRc = shell === 'bash' ? ['--norc', '-O', 'extglob'] : ['-f'];
  const env = { ...process.env, BASH_ENV: undefined, MYSHELL_OFF: undefined };
  return runGroup(shell, [...noRc, ...args], { timeout: TIMEOUT, env });
}

export function reasonOf({ timedOut, stderr, signal, exitCode }: GroupResult): string {
  if (timedOut) return 'timed out';
  return stderr.trim().split('\n')[0] || `ended with ${signal ?? `status ${exitCode ?? 1}`}`;
}

async function checkInit(shell: Shell): Promise<Found | undefined> {
  const file = initFile(shell);
  const name = tildify(file);
  if (!existsSync(file)) return error(`${name} is missing.`, REBUILD, {});
  const parsed = await inShell(shell, ['-n', file]);
  if (parsed.exitCode !== 0) return error(`${name} is broken: ${reasonOf(parsed)}`, REBUILD, {});

  const ask = [
    '. "$0" >/dev/null',
    'typeset -f _myshell_do >/dev/null || exit 3',
    '[[ -r $_myshell_runtime ]] || exit 4',
    '_myshell_do fresh || exit 5',
  ];
  const asked = await inShell(shell, ['-c', ask.join('\n'), file]);
  if (asked.exitCode === 5)
    return warning(`${name} is stale: what it was built from has changed.`, REBUILD, {});
  const cause = { 3: 'it defines nothing', 4: 'its runtime is missing' }[asked.exitCode ?? 0];
  return asked.exitCode !== 0
    ? error(`${name} is broken: ${cause ?? reasonOf(asked)}.`, REBUILD, {})
    : undefined;
}

export async function checkNode(): Promise<Found[]> {
  if (!satisfies(process.versions.node, NODE_RANGE, { includePrerelease: true }))
    return [
      error(`This is Node ${process.versions.node}, and myshell needs ${NODE_RANGE}.`, 'nvm install --lts'),
    ];
  const ask =
    '{ . "$0" && . "$_myshell_runtime"; } >/dev/null; printf "%s\\0" "$_myshell_node" "$_myshell_cli"';
  const [shell] = usedShells();
  const said = shell ? (await inShell(shell, ['-c', ask, initFile(shell)])).stdout : '';
  const [node, cli] = said.split('\0');
  return [
    ...(node && !isExecutable(node)
      ? [error(`Tools were built for the Node at ${node}, which is gone.`, REBUILD, {})]
      : []),
    ...(cli && !existsSync(cli)
      ? [error(`The init calls myshell at ${cli}, which is gone.`, REBUILD, {})]
      : []),
  ];
}
