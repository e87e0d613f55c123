// rsync between this machine and a site. Its passes share one login.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { encodeName } from '@myshell/lib/bytes';
import { findProgram, requireProgram } from '@myshell/lib/programs';
import { sshArgs, sshProgram } from '@myshell/lib/ssh';
import { sharesConnections, type SshFlags, sshOptions } from '@myshell/lib/ssh-config';
import { endMaster, LONGEST_SOCKET } from '@myshell/lib/ssh-master';
import { Failure } from '@myshell/sdk';
import { runWatched } from './process.js';
import { remotePath, type Site } from './sites.js';

const NICENESS = 19;
// The lowest class that still gets its turn on a busy disk.
const IONICE = ['-c', '2', '-n', '7'];
// One line and no !, for csh.
const REMOTE_RSYNC = `sh -c 'ionice ${IONICE.join(' ')} -p $$ 2>/dev/null; exec nice -n ${NICENESS} rsync "$@"' rsync`;
const PARTIAL = 23;
// Files that went away while rsync ran, as on any live site.
const VANISHED = 24;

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
    const rsync = requireProgram('rsync');
    const common = ['--rsh', this.#remoteShell(), '--rsync-path', REMOTE_RSYNC, '--protect-args', '--from0'];
    const ionice = findProgram('ionice') ? ['ionice', '-t', ...IONICE] : [];
    const command = ['-n', String(NICENESS), ...ionice, rsync, ...common, ...args];
    this.signal.throwIfAborted();
    const { stdout, stderr, status } = await runWatched('nice', command, this.signal, watch);
    this.signal.throwIfAborted();
    const problem = status === 0 || status === VANISHED ? undefined : problemIn(stderr, status);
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
    const more = ['ClearAllForwardings=yes', ...(fits && !userShares ? sharing : [])].flatMap((option) => [
      '-o',
      option,
    ]);
    // rsync adds the host itself, and has a way of quoting of its own.
    const words = [sshProgram(), ...sshArgs(remote).slice(0, -2), ...more];
    return words.map((word) => `'${word.replaceAll("'", "''")}'`).join(' ');
  }
}

/** The causes, without rsync's summing up. */
function problemIn(stderr: string, status: number | undefined): string {
  const lines = Buffer.from(stderr, 'latin1').toString().split(/\r?\n/).filter(Boolean);
  if (status === 127 || /^nice: .*rsync.*No such file/.test(lines[0] ?? ''))
    throw new Failure('The host has no rsync. Install it there.');
  const causes = lines.filter((line) => !/^rsync error: |^rsync: connection unexpectedly closed/.test(line));
  const shown = (causes.length > 0 ? causes : lines).map((line) => line.replace(/^rsync: (?:\[\w+\] )?/, ''));
  const rest = shown.length > 5 ? [`and ${shown.length - 5} more`] : [];
  return [...shown.slice(0, 5), ...rest].join('\n') || `rsync ended with status ${status ?? 'unknown'}.`;
}
