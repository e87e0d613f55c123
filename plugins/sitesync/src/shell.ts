import { signalStatus } from '@myshell/lib/interrupt';
import { run } from '@myshell/lib/programs';
import { posixCommand, sshArgs, sshProgram } from '@myshell/lib/ssh';
import { remotePath, type Site } from './sites.js';

// A site that is not there yet is a reason to want the shell, so a failed cd does not stop it.
const LOGIN = 'cd "$1"; exec "${SHELL:-sh}" -l';

/** Opens a login shell in the site's remote folder, and gives its exit status. */
export async function openShell(site: Site, options: string[]): Promise<number> {
  const terminal = [process.stdin.isTTY ? '-t' : '-T', '-o', 'RemoteCommand=none'];
  const args = sshArgs(
    { ...site, options: [...options, ...terminal] },
    posixCommand(LOGIN, [remotePath(site)]),
  );
  const { exitCode, signal } = await run(sshProgram(), args, { stdio: 'inherit' });
  return exitCode ?? (signal ? signalStatus(signal) : 1);
}
