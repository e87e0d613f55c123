import { confirm } from '@myshell/lib/confirm';
import { messageOf } from '@myshell/lib/errors';
import { home } from '@myshell/lib/home';
import { printable } from '@myshell/lib/text';
import { Command, Failure, Flags, UsageError } from '@myshell/sdk';
import { Snapshot } from './archive/snapshot.js';
import { Places } from './places.js';
import { type Address, isInsecure, isOnThisMachine, parseAddress } from './remotes/address.js';
import { connect, type Remote } from './remotes/remote.js';
import { type Line, render } from './report.js';
import { withScratch } from './scratch.js';
import { readSettings } from './settings.js';
import type { Synced } from './state.js';
import { atSite, type Site, type Sync } from './sync.js';

export const insecureFlag = Flags.boolean({
  summary: 'Accept plain HTTP or FTP for this remote, from now on',
});

export interface Connection {
  sync: Sync;
  remote: Remote;
  /** Whether it is this host's own remote, or becomes that. Another is used only this once. */
  isOwn: boolean;
}

interface Options {
  'dry-run': boolean;
  insecure?: boolean;
}

export abstract class DotfilesCommand extends Command {
  static override enableJsonFlag = true;

  /** All that `show` has shown. */
  protected readonly lines: Line[] = [];

  protected readonly show = (lines: Line[]): void => {
    for (const line of lines) this.lines.push(line);
    if (lines.length > 0) this.log(lines.map(render).join('\n'));
  };

  protected advise(text: string): void {
    process.stderr.write(`${printable(text)}\n`);
  }

  /** Asks about what `show` has shown, which under --json has not reached the user yet. */
  protected ask(question: string, flags: { yes: boolean }): Promise<boolean> {
    if (this.jsonEnabled() && !flags.yes && process.stderr.isTTY)
      process.stderr.write(`${this.lines.map(render).join('\n')}\n`);
    return confirm(question, flags);
  }

  protected has(...states: string[]): boolean {
    return this.lines.some(({ state }) => states.includes(state));
  }

  protected atSite<T>(options: Options, work: (site: Site) => Promise<T> | T): Promise<T> {
    return atSite(new Places(home(), this.host.dirs), options['dry-run'], async (site) => {
      if (!site.dryRun) await site.journal.recover();
      return work(site);
    });
  }

  protected connected<T>(
    options: Options & { remote?: string | undefined },
    work: (connection: Connection) => Promise<T>,
  ): Promise<T> {
    return this.atSite(options, async (site) => {
      const { remote: configured, outside, fault } = await readSettings(this.host);
      const own = configured ?? site.state.remote;
      const typed = options.remote ?? own;
      if (typed === undefined)
        throw (
          fault ??
          new UsageError('There is no remote yet. Run "myshell dotfiles init REMOTE" or "pullcfg REMOTE".')
        );
      if (fault) this.advise(`Going on without the config: ${messageOf(fault)}`);

      // A folder in the config is relative to HOME, since that is read from anywhere.
      const address = parseAddress(typed, options.remote === undefined ? home() : undefined);
      const isOwn = own === undefined || parseAddress(own, home()).key === address.key;
      const synced = site.state.with(address.key);
      acceptRisk(address, synced, options.insecure);
      if (isOwn) site.state.remote = address.spelled;
      const places = new Places(
        home(),
        this.host.dirs,
        isOnThisMachine(address) ? address.location : undefined,
      );
      const sync = { ...site, places, address, synced, outside };
      return withScratch(async (scratch) => work({ sync, isOwn, remote: await connect(address, scratch) }));
    });
  }
}

export function acceptRisk(address: Address, synced: Synced, insecure = false): void {
  if (!isInsecure(address) || synced.insecure) return;
  if (!insecure) {
    throw new UsageError(
      `${address.shown} is not encrypted, and what is pulled gets run. Use https or ssh, or pass --insecure once.`,
    );
  }
  synced.insecure = true;
}

/** What a remote holds. One that holds nothing is an error, and never a reason to drop every file. */
export async function fetchFilled({ sync, remote }: Connection): Promise<Snapshot> {
  const archive = await remote.fetch();
  if (archive) return Snapshot.read(sync, archive);
  throw new Failure(`There is nothing at ${sync.address.key}. Run pushcfg on the host that has the set-up.`);
}
