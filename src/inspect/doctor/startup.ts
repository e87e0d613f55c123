// Does a new shell reach a working init?
import { existsSync } from 'node:fs';
import satisfies from 'semver/functions/satisfies.js';
import { type Shell, SHELLS } from '../../config/paths.js';
import { initFile } from '../../init/build.js';
import { BLOCK_NAME, loginFileToMend, rcBlock, rcFile, readRc } from '../../init/rc.js';
import { hasBlock, withBlock } from '../../lib/block.js';
import { messageOf } from '../../lib/errors.js';
import { tildify } from '../../lib/home.js';
import { findProgram, type Finished, isExecutable, reasonOf, run } from '../../lib/programs.js';
import { corePackage } from '../../plugins/commands.js';
import { usualShell } from '../start.js';
import { editing, error, type Found, warning } from './finding.js';

const TIMEOUT = 20_000;
const REBUILD = 'command myshell build';

/** The shells that the user has an rc file for, or logs in with. */
function usedShells(): Shell[] {
  return SHELLS.filter(
    (shell) => findProgram(shell) && (shell === usualShell() || existsSync(rcFile(shell))),
  );
}

export function checkRc(): Found[] {
  return usedShells().flatMap((shell) => {
    const file = rcFile(shell);
    const setup = `myshell setup --shell ${shell}`;
    try {
      const text = readRc(file);
      if (!hasBlock(text, BLOCK_NAME)) {
        if (/^[^#\n]*(myshell\/init\.|myshell init\b)/m.test(text)) return [];
        return (shell === usualShell() ? error : warning)(`${tildify(file)} does not load myshell.`, setup);
      }
      if (withBlock(text, rcBlock(shell)) !== text)
        return error(`The block in ${tildify(file)} is changed, out of date or there twice.`, setup);
      const login = shell === 'bash' && loginFileToMend();
      return login && !hasBlock(readRc(login), BLOCK_NAME)
        ? warning(`A login shell reads ${tildify(login)}, which does not lead to ~/.bashrc.`, setup)
        : [];
    } catch (cause) {
      return error(`${tildify(file)}: ${messageOf(cause)}`, editing(file));
    }
  });
}

export async function checkInits(): Promise<Found[]> {
  const found = await Promise.all(usedShells().map(checkInit));
  return found.flatMap((one) => one ?? []);
}

/** A shell that is not interactive, which never rebuilds. */
function inShell(shell: Shell, args: string[]): Promise<Finished> {
  const noRc = shell === 'bash' ? ['--norc', '-O', 'extglob'] : ['-f'];
  return run(shell, [...noRc, ...args], { timeout: TIMEOUT, env: { BASH_ENV: '' }, detached: true });
}

async function checkInit(shell: Shell): Promise<Found | undefined> {
  const file = initFile(shell);
  const name = tildify(file);
  if (!existsSync(file)) return error(`${name} is missing.`, REBUILD);
  const parsed = await inShell(shell, ['-n', file]);
  if (parsed.failed) return error(`${name} is broken: ${reasonOf(parsed)}`, REBUILD);

  const ask = [
    '. "$0" >/dev/null',
    'typeset -f _myshell_do >/dev/null || exit 3',
    '[[ -r $_myshell_runtime ]] || exit 4',
    '_myshell_do fresh || exit 5',
  ];
  const asked = await inShell(shell, ['-c', ask.join('\n'), file]);
  if (asked.exitCode === 5) return warning(`${name} is stale: what it was built from has changed.`, REBUILD);
  const cause = { 3: 'it defines nothing', 4: 'its runtime is missing' }[asked.exitCode ?? 0];
  return asked.failed ? error(`${name} is broken: ${cause ?? reasonOf(asked)}.`, REBUILD) : undefined;
}

export async function checkNode(): Promise<Found[]> {
  const { engines } = corePackage() as { engines?: { node?: string } };
  const wanted = engines?.node ?? '*';
  if (!satisfies(process.versions.node, wanted, { includePrerelease: true }))
    return [
      error(`This is Node ${process.versions.node}, and myshell needs ${wanted}.`, 'nvm install --lts'),
    ];
  const ask =
    '{ . "$0" && . "$_myshell_runtime"; } >/dev/null; printf "%s\\0" "$_myshell_node" "$_myshell_cli"';
  const [shell] = usedShells();
  const said = shell ? (await inShell(shell, ['-c', ask, initFile(shell)])).stdout : '';
  const [node, cli] = said.split('\0');
  return [
    ...(node && !isExecutable(node)
      ? [error(`Tools were built for the Node at ${node}, which is gone.`, REBUILD)]
      : []),
    ...(cli && !existsSync(cli) ? [error(`The init calls myshell at ${cli}, which is gone.`, REBUILD)] : []),
  ];
}
