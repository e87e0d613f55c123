// One login to the host, which all steps of an install share.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { posixCommand, sshArgs, sshProgram } from '@myshell/lib/ssh';
import { endMaster } from '@myshell/lib/ssh-master';
import { execa } from 'execa';

// Long enough to read the plan and answer.
const KEEP_SECONDS = 300;

export class Connection {
  // Not TMPDIR, whose path may be too long for a socket.
  readonly #dir = mkdtempSync('/tmp/myssh-');
  /** A private folder for files that wait to be sent. It goes when this process ends. */
  readonly outbox = join(this.#dir, 'outbox');
  readonly #socket = join(this.#dir, 'ssh');

  /** `options` are the user's words for ssh, and `root` is the plugin's folder. */
  constructor(
    readonly host: string,
    private readonly options: string[],
    private readonly root: string,
  ) {
    process.once('exit', () => rmSync(this.#dir, { recursive: true, force: true }));
  }

  /** Runs a script of data/install/. What it says on stderr is shown. */
  async script(name: string, args: string[], input?: Readable): Promise<{ status: number; stdout: string }> {
    const script = readFileSync(join(this.root, 'data/install', name), 'utf8').replace(/^ *#.*\n/gm, '');
    const stdin = input ? { input } : { stdin: 'ignore' as const };
    const words = this.#args('-T', posixCommand(script, args));
    const { exitCode = 1, stdout } = await execa(sshProgram(), words, {
      ...stdin,
      stderr: 'inherit',
      reject: false,
    });
    return { status: exitCode, stdout };
  }

  /** Runs a program on this terminal, where it can ask. Gives whether it worked. */
  async attached(words: string[]): Promise<boolean> {
    const hasTerminal = process.stdin.isTTY && process.stderr.isTTY;
    const args = this.#args(hasTerminal ? '-qtt' : '-nT', posixCommand('exec "$@"', words));
    return !(await execa(sshProgram(), args, { stdio: 'inherit', reject: false })).failed;
  }

  async close(): Promise<void> {
    await endMaster(this.#socket, 2000);
  }

  // The first -o holds, and the last -S.
  #args(terminal: string, command: string): string[] {
    const settings = ['ControlMaster=auto', `ControlPersist=${KEEP_SECONDS}`, 'RemoteCommand=none'];
    const options = [
      ...settings.flatMap((setting) => ['-o', setting]),
      ...this.options,
      '-o',
      'Compression=yes',
      '-S',
      this.#socket,
      terminal,
    ];
    return sshArgs({ host: this.host, options }, command);
  }
}
