// rsync between this machine and a site. Its passes share one login.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { encodeName } from '@myshell/lib/bytes';
import { findProgram } from '@myshell/lib/programs';
import { requireRsync } from '@myshell/lib/rsync';
import { sshArgs, sshProgram } from '@myshell/lib/ssh';
import { sharesConnections, type SshFlags, sshOptions } from '@myshell/lib/ssh-config';
import { endMaster, LONGEST_SOCKET } from '@myshell/lib/ssh-master';
import { FAR_RSYNC, IONICE, NICENESS, problemIn } from './far-rsync.js';
import { runWatched } from './process.js';
import { remotePath, type Site } from './sites.js';

const PARTIAL = 23;
// Files that went away while rsync ran, as on any live site.
const VANISHED = 24;
const JUMP_FAILED = /^Connection closed by UNKNOWN/m;

export interface Ending {
  /** With one character for each byte. */
  output: string;
  /** What went wrong, if anything did. */
  problem: string | undefined;
  /** Whether the problem concerns only some files. */
  partial: boolean;
}

export class Link {
  readonly #dir = mkdtempSync(join(tmpdir(), 'sitesync-'));
  readonly #socket = join(this.#dir, 'ssh');
  #lists = 0;
  #rsync: Promise<string> | undefined;
  #shares = true;

  constructor(
    readonly site: Site,
    private readonly flags: SshFlags,
    private readonly signal: AbortSignal,
  ) {}

  get local(): string {
    return `${this.site.local}/`;
  }

  get remote(): string {
    const { host } = this.site;
    const place = host.includes(':') ? host.replace(/[^@]*$/, '[$&]') : host;
    return `${place}:${remotePath(this.site).replace(/\/*$/, '/')}`;
  }

  /** Writes entries where rsync's --files-from or merge can read them. */
  list(entries: string[]): string {
    const file = join(this.#dir, `list${++this.#lists}`);
    writeFileSync(file, encodeName(entries.map((entry) => `${entry}\0`).join('')));
    return file;
  }

  async rsync(args: string[], watch?: (output: string) => void): Promise<Ending> {
    const rsync = await (this.#rsync ??= requireRsync(1));
    const common = ['--rsh', this.#remoteShell(), '--rsync-path', FAR_RSYNC, '--protect-args', '--from0'];
    const ionice = findProgram('ionice') ? ['ionice', '-t', ...IONICE] : [];
    const command = ['-n', String(NICENESS), ...ionice, rsync, ...common, ...args];
    this.signal.throwIfAborted();
    const { stdout, stderr, status } = await runWatched('nice', command, this.signal, watch);
    this.signal.throwIfAborted();
    const problem = status === 0 || status === VANISHED ? undefined : problemIn(stderr, status);
    // An ssh that stays to be shared throws away what its jump host says, so one that does not is asked why.
    if (problem && this.#shares && JUMP_FAILED.test(problem) && args.includes('--dry-run')) {
      this.#shares = false;
      return this.rsync(args, watch);
    }
    return { output: stdout, problem, partial: status === PARTIAL };
  }

  async close(): Promise<void> {
    await endMaster(this.#socket, 1000);
    rmSync(this.#dir, { recursive: true, force: true });
  }

  #remoteShell(): string {
    const { host, user, port } = this.site;
    const remote = {
      host,
      user,
      port,
      options: [...sshOptions(this.flags), '-T', '-o', 'RemoteCommand=none'],
    };
    // Where the user shares connections, one may be open already.
    const userShares = sharesConnections(this.flags);
    const fits = this.#socket.length <= LONGEST_SOCKET && /^[\w./-]+$/.test(this.#socket);
    const sharing = ['ControlMaster=auto', `ControlPath=${this.#socket}`, 'ControlPersist=5m'];
    const more = ['ClearAllForwardings=yes', ...(this.#shares && fits && !userShares ? sharing : [])].flatMap(
      (option) => ['-o', option],
    );
    // rsync adds the host itself, and has a way of quoting of its own.
    const words = [sshProgram(), ...sshArgs(remote).slice(0, -2), ...more];
    return words.map((word) => `'${word.replaceAll("'", "''")}'`).join(' ');
  }
}
