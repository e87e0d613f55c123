// Connections that outlive a run for a short while, so that the next one needs no logins.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { digest } from '@myshell/lib/digest';
import { home } from '@myshell/lib/home';
import { acquireLock } from '@myshell/lib/lock';
import { checkMaster, endMaster, LONGEST_SOCKET, makePrivateFolder } from '@myshell/lib/ssh-master';
import type { Host } from '@myshell/lib/hosts/address';

// Each is a process of a few megabytes.
const MOST_KEPT = 500;
const KEY_LENGTH = 10;
const HASH_LENGTH = 40;
const PATIENCE = 2000;

export const UNSHARED = ['-o', 'ControlMaster=no', '-o', 'ControlPath=none'];

/** One run at a time holds them, so that ending one never cuts another run's command. */
export class Connections {
  readonly #kept: Set<string>;

  private constructor(
    private readonly dir: string,
    private readonly keep: number,
    readonly release: () => void,
  ) {
    this.#kept = new Set(this.#sockets().map((name) => name.slice(0, KEY_LENGTH)));
  }

  /** Gives undefined where none can be kept. */
  static async open(keep: number): Promise<Connections | undefined> {
    const name = `dt-${digest(`${process.getuid?.() ?? ''} ${home()}`).slice(0, 8)}`;
    const dir = [process.env.XDG_RUNTIME_DIR, process.env.TMPDIR, '/tmp']
      .flatMap((base) => (base && /^\/[\w./-]*$/.test(base) ? join(base, name) : []))
      .find(
        (path) => path.length + 1 + KEY_LENGTH + HASH_LENGTH <= LONGEST_SOCKET && makePrivateFolder(path),
      );
    const release = dir === undefined ? undefined : await acquireLock(join(dir, 'lock'));
    return dir && release ? new Connections(dir, keep, release) : undefined;
  }

  /** ssh's own hash leaves out the alias, the jump host and the options, which may lead elsewhere. */
  static keyOf(host: Host, options: string[]): string {
    return digest([host.address, host.hostname ?? [], options].flat().join('\0')).slice(0, KEY_LENGTH);
  }

  has(key: string): boolean {
    return this.#kept.has(key);
  }

  isOpen(key: string): boolean {
    return this.#sockets().some((name) => name.startsWith(key));
  }

  /** The options with which ssh uses this connection, or makes it. */
  optionsFor(key: string): string[] {
    if (!this.has(key) && this.#kept.size >= MOST_KEPT) return UNSHARED;
    this.#kept.add(key);
    const persist = `ControlPersist=${Math.ceil(this.keep / 1000)}`;
    return ['-o', 'ControlMaster=auto', '-o', `ControlPath=${this.dir}/${key}%C`, '-o', persist];
  }

  /** Ends one connection, or all. */
  async end(key = ''): Promise<void> {
    const sockets = this.#sockets().filter((name) => name.startsWith(key));
    await Promise.all(
      sockets.map(async (name) => {
        await endMaster(join(this.dir, name), PATIENCE);
        rmSync(join(this.dir, name), { force: true });
      }),
    );
  }

  #sockets(): string[] {
    return readdirSync(this.dir).filter((name) => name !== 'lock');
  }
}

/** The options that use a connection which the user has open, given its ControlPath. */
export async function borrow(socket: string | undefined): Promise<string[] | undefined> {
  if (!socket || (await checkMaster(socket, PATIENCE)).state !== 'answers') return undefined;
  return ['-o', 'ControlMaster=no'];
}
