// The way to a host through the user's own ssh.
import { type Remote, SSH_FAILED, sshArgs, sshProgram } from '@myshell/lib/ssh';
import { sharesConnections, type SshFlags, sshOptions, sshSettings } from '@myshell/lib/ssh-config';
import type { Host } from '../hosts/address.js';
import { borrow, Connections, UNSHARED } from './connections.js';
import type { Outcome } from './outcome.js';
import { execute, type Launch } from './process.js';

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

export interface Request extends Pick<Launch, 'input' | 'env'> {
  /** More words for ssh. */
  options?: string[];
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
    return { host: host.name, options: [...more, ...sshOptions(this.flags), ...routeOptions(host)] };
  }

  run(host: Host, command: string, { options = [], ...request }: Request = {}): Promise<Outcome> {
    const program = (this.#program ??= sshProgram());
    return this.connected(host, options, (remote) =>
      this.execute(program, sshArgs(remote, command), request),
    );
  }

  /** Runs a program that may start ssh. A jump host ignores BatchMode, and would ask in a window. */
  execute(file: string, args: string[], { input, env }: Request = {}): Promise<Outcome> {
    return execute(file, args, { ...this.launch, input, env: { SSH_ASKPASS_REQUIRE: 'never', ...env } });
  }

  /** Hands `work` the host with all the options of an unattended, kept connection. */
  async connected(host: Host, more: string[], work: (remote: Remote) => Promise<Outcome>): Promise<Outcome> {
    const remote = this.remote(host, more);
    const key = Connections.keyOf(host, remote.options);
    const connections = this.keep > 0 ? await (this.#connections ??= Connections.open(this.keep)) : undefined;
    const borrowed = connections?.has(key) ? undefined : await this.#borrow(host, remote);
    const sharing = borrowed ?? connections?.optionsFor(key) ?? UNSHARED;
    const outcome = await work({ ...remote, options: [...remote.options, ...UNATTENDED, ...sharing] });
    // The master would stay for as long as the command that was given up.
    if (outcome.status === null && !this.launch.signal.aborted) await connections?.end(key);
    return outcome.status === SSH_FAILED && host.proxy ? explained(outcome, host.proxy) : outcome;
  }

  /** After an interruption no connection is kept. */
  async close(): Promise<void> {
    const connections = await this.#connections;
    if (this.launch.signal.aborted) await connections?.end();
    connections?.release();
  }

  // The user's own connection may be the only way into a host that asks for a password or a code.
  async #borrow(host: Host, remote: Remote): Promise<string[] | undefined> {
    this.#userShares ??= sharesConnections(this.flags);
    // Behind another proxy, the same name is another machine.
    if (!this.#userShares || host.proxy !== undefined) return undefined;
    return borrow((await sshSettings(remote)).get('controlpath'));
  }
}

// ssh drops what a jump host says when the connection is to be kept.
function explained(outcome: Outcome, proxy: string): Outcome {
  if (
    !/^(?:kex_exchange_identification|Connection closed by UNKNOWN)/.test(
      outcome.stderr.toString('utf8', 0, 80),
    )
  )
    return outcome;
  return { ...outcome, stderr: Buffer.from(`No way through ${proxy}. With --keep 0, ssh says why.\n`) };
}
