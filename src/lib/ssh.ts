// Command lines for the user's own OpenSSH. Nothing here touches host key checking.
import { encodeName } from './bytes.js';
import { type Finished, requireProgram, run } from './programs.js';
import { quoteAll } from './quote.js';
import { UsageError } from '../sdk/errors.js';
import type { Options } from 'execa';

/** The status with which ssh reports a failure of its own. */
export const SSH_FAILED = 255;

export interface Remote {
  /** A name, an alias of the ssh config or an address, with or without `user@`. */
  host: string;
  user?: string | undefined;
  port?: number | undefined;
  /** Words for ssh itself, such as `-F FILE`, `-o KEY=VALUE` or `-t`. */
  options?: string[] | undefined;
}

/** The path of `ssh`, or of another program of its package. */
export function sshProgram(name = 'ssh'): string {
  return requireProgram(name, 'openssh-client');
}

/** Whether a name can be neither an option nor, once ssh puts it into a ProxyCommand, shell code. */
export function isSshName(name: string): boolean {
  return /^[\p{L}\p{N}_:][\p{L}\p{N}_.:%+=@/-]*$/u.test(name);
}

/** The arguments of ssh. `command` is read by the remote login shell; without one, ssh logs in. */
export function sshArgs({ host, user, port, options = [] }: Remote, command?: string): string[] {
  if (!isSshName(host)) throw new UsageError(`Expected the name of a host, but got "${host}".`);
  // Directory services have users such as DOMAIN\name.
  if (user !== undefined && !isSshName(user.replace('\\', '/')))
    throw new UsageError(`Expected the name of a user, but got "${user}".`);
  return [
    ...(user === undefined ? [] : ['-l', user]),
    ...(port === undefined ? [] : ['-p', String(port)]),
    ...options,
    '--',
    host,
    ...(command === undefined ? [] : [command]),
  ];
}

/**
 * A command that has `sh` run a script with these arguments, whatever the login shell: csh and fish too.
 * Stdin stays free for data. Script and arguments show in the remote `ps`, and must fit a command line.
 */
export function posixCommand(script: string, args: string[] = []): string {
  const bytes = encodeName(`set -- ${quoteAll(args)}\n${script}`).toString('latin1');
  // Short words, for csh. What some shell would read inside single quotes travels in octal.
  const words = (bytes.match(/.{1,200}/gs) ?? []).map(
    (piece) => `'${piece.replace(/[^ -~]|['\\!]/g, octal)}'`,
  );
  return `exec sh -c 'eval "$(printf %b "$@")"' sh ${words.join(' ')}`;
}

function octal(char: string): string {
  return `\\0${char.charCodeAt(0).toString(8).padStart(3, '0')}`;
}

/** Runs a POSIX script on a host, with no terminal. It does not throw: look at `failed`. */
export function runRemote(
  remote: Remote,
  script: string,
  args: string[] = [],
  options: Options = {},
): Promise<Finished> {
  // A config that is meant for logins may ask for a terminal, or for a command of its own.
  const plain = [...(remote.options ?? []), '-T', '-o', 'RemoteCommand=none'];
  return run(sshProgram(), sshArgs({ ...remote, options: plain }, posixCommand(script, args)), options);
}
