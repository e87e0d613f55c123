// The way to a host through the user's own ssh.
import { type Remote, SSH_FAILED, sshArgs, sshProgram } from '@myshell/lib/ssh';
import { sharesConnections, type SshFlags, sshOptions, sshSettings } from '@myshell/lib/ssh-config';
import { destinationOf, type Host } from '@myshell/lib/hosts/address';
import type { Destination } from './capture.js';
import { borrow, Connections, UNSHARED } from './connections.js';
import type { Outcome } from './outcome.js';
import { execute, type Launch } from './process.js';
import { causeIn, withShortCause } from './ssh-messages.js';

/** They come after the user's options, and ssh takes the first value that it gets. */
export const UNATTENDED = [
  'BatchMode=yes',
  'ConnectTimeout=15',
  'ServerAliveInterval=15',
  'RequestTTY=no',
  'RemoteCommand=none',
  'ClearAllForwardings=yes',
  // No banners in the output.
  'LogLevel=ERROR',
].flatMap((option) => ['-o', option]);

/** What the host file says of the way there. It too comes after the user's options. */
export function routeOptions({ user, port, proxy }: Host): string[] {
  const route = Object.entries({ User: user, Port: port, ProxyJump: proxy });
  return route.flatMap(([key, value]) => (value ? ['-o', `${key}=${value}`] : []));
}

export interface Request extends Pick<Launch, 'input' | 'env'>, Destination {
  /** More words for ssh. */
  options?: string[] | undefined;
}

/** Runs a command for the login shell of a host. */
export interface Engine {
  run(host: Host, command: string, request?: Request): Promise<Outcome>;
}

export class Ssh implements Engine {
  #program?: string;
  #connections?: Promise<Connections | undefined>;
  #userShares?: boolean;

  constructor(
    private readonly flags: SshFlags,
    private readonly launch: Launch,
    private readonly keep: number,
  ) {}

  /** A host as ssh is to be told of it. */
  remote(host: Host, more: string[] = []): Remote & { options: string[] } {
    return {
      host: destinationOf(host),
      options: [...more, ...sshOptions(this.flags), ...routeOptions(host)],
    };
  }

  run(host: Host, command: string, { options = [], ...request }: Request = {}): Promise<Outcome> {
    const program = (this.#program ??= sshProgram());
    return this.connected(host, options, (remote) =>
      this.execute(program, sshArgs(remote, command), request),
    );
  }

  /** Runs a program that may start ssh. A jump host ignores BatchMode, and would ask in a window. */
  execute(file: string, args: string[], { env, ...request }: Request = {}): Promise<Outcome> {
    return execute(file, args, { ...this.launch, ...request, env: { SSH_ASKPASS_REQUIRE: 'never', ...env } });
  }

  /**
   * Hands `work` the host with all the options of an unattended, kept connection. Where ssh fails with no
   * word of why, that is found out, unless `work` is the user's own program, which need not connect at all.
   */
  async connected(
    host: Host,
    more: string[],
    work: (remote: Remote) => Promise<Outcome>,
    { isUsersProgram = false } = {},
  ): Promise<Outcome> {
    const remote = this.remote(host, more);
    const key = Connections.keyOf(host, remote.options);
    const connections = this.keep > 0 ? await (this.#connections ??= Connections.open(this.keep)) : undefined;
    const borrowed = connections?.has(key) ? undefined : await this.#borrow(host, remote);
    const sharing = borrowed ?? connections?.optionsFor(key) ?? UNSHARED;
    const outcome = withShortCause(
      await work({ ...remote, options: [...remote.options, ...UNATTENDED, ...sharing] }),
    );
    // The master would stay for as long as the command that was given up.
    if (outcome.status === null && !this.launch.signal.aborted) await connections?.end(key);
    // Over a connection that stands, 255 is the command's own status.
    if (outcome.status !== SSH_FAILED || outcome.stdout.length > 0) return outcome;
    if (isUsersProgram || borrowed || connections?.isOpen(key)) return outcome;
    const cause = causeIn(outcome) || (await this.#findCause(host, remote));
    return cause ? { ...outcome, stderr: Buffer.from(cause) } : outcome;
  }

  /** After an interruption no connection is kept. */
  async close(): Promise<void> {
    const connections = await this.#connections;
    if (this.launch.signal.aborted) await connections?.end();
    connections?.release();
  }

  /**
   * ssh drops what a jump host says when the connection is to be kept, and OpenSSH 10 is silent about one that
   * closes early. So this goes the same way again, as far as the login, and listens.
   */
  async #findCause(host: Host, remote: Remote & { options: string[] }): Promise<string | undefined> {
    const noLogin = ['-o', 'PreferredAuthentications=none', '-o', 'LogLevel=INFO'];
    const options = [...noLogin, ...remote.options, ...UNATTENDED, ...UNSHARED];
    const trial = withShortCause(await this.execute(sshProgram(), sshArgs({ ...remote, options }, 'true')));
    const lastLine = causeIn(trial).trim().split(/\r?\n/).at(-1) ?? '';
    // A jump host's refusal is followed by a closed connection. The host's own shows that the way is open.
    const isOpen = /Permission denied \(.*\s*$/.test(trial.stderr.toString());
    if (trial.status !== SSH_FAILED || isOpen) return undefined;
    const cause = lastLine || 'the connection was closed before the login';
    return host.proxy ? `No way through ${host.proxy}: ${cause}\n` : `${cause}\n`;
  }

  // The user's own connection may be the only way into a host that asks for a password or a code.
  async #borrow(host: Host, remote: Remote): Promise<string[] | undefined> {
    this.#userShares ??= sharesConnections(this.flags);
    // Behind another proxy, the same name is another machine.
    if (!this.#userShares || host.proxy !== undefined) return undefined;
    return borrow((await sshSettings(remote)).get('controlpath'));
  }
}
