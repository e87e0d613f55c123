import { hostname } from 'node:os';
import { confirm } from '@myshell/lib/confirm';
import { messageOf } from '@myshell/lib/errors';
import { home, tildify } from '@myshell/lib/home';
import { quote } from '@myshell/lib/quote';
import { printable } from '@myshell/lib/text';
import { Command, Flags, UsageError } from '@myshell/sdk';
import { readSettings, type Settings } from './config.js';
import { type Connection, withConnection } from './connection.js';
import { Places } from './places.js';
import { type Line, render } from './report.js';
import { passphrases } from './secrets/passphrase.js';
import { atSite, type Site, type Surroundings } from './sync.js';
// The bundler makes a file for each set of commands that share some code, and each file costs every call.
// Imported by all commands, what the two most frequent ones need stays in one.
import './pull/pull.js';
import './pull/scripts.js';
import './status.js';

export const insecureFlag = Flags.boolean({
  summary: 'Accept plain HTTP or FTP for this remote, from now on',
});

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

  /** The path of the first line in a state, as it is typed into a shell. */
  protected first(state: string): string {
    const path = tildify(this.lines.find((line) => line.state === state)?.path ?? '');
    return path.startsWith('~/') ? `~/${quote(path.slice(2))}` : quote(path);
  }

  /** Names the command that settles one file, and sets the exit status. */
  protected reportConflicts(): void {
    if (!this.has('conflict')) return;
    const others =
      this.lines.filter(({ state }) => state === 'conflict').length > 1 ? ' So for the others.' : '';
    this.advise(
      `Run "myshell dotfiles resolve ${this.first('conflict')}" to merge it, or add --mine or --theirs to pick a side.${others}`,
    );
    process.exitCode = 1;
  }

  protected async surroundings(options: Options): Promise<Surroundings & { settings: Settings }> {
    const settings = await readSettings(this.host, { remember: !options['dry-run'] });
    const readVars = async (): Promise<Record<string, unknown>> => {
      const { vars, fault } = await readSettings(this.host);
      if (fault) throw fault;
      return vars;
    };
    return {
      settings,
      readVars,
      places: new Places(home(), this.host.dirs),
      host: process.env.MYSHELL_HOST || hostname(),
      outside: settings.outside,
      passphrases: passphrases(),
      dryRun: options['dry-run'],
    };
  }

  protected async atSite<T>(
    options: Options,
    work: (site: Site, settings: Settings) => Promise<T> | T,
  ): Promise<T> {
    const surroundings = await this.surroundings(options);
    return atSite(surroundings, async (site) => {
      if (!site.dryRun) await site.journal.recover();
      const result = await work(site, surroundings.settings);
      if (site.keyring.wasRefused) {
        this.advise('The passphrase does not open the secrets.');
        process.exitCode = 1;
      }
      return result;
    });
  }

  protected connected<T>(
    options: Options & { remote?: string | undefined },
    work: (connection: Connection) => Promise<T>,
  ): Promise<T> {
    return this.atSite(options, (site, { remote, fault }) => {
      const own = remote ?? site.state.remote;
      if ((options.remote ?? own) === undefined)
        throw (
          fault ??
          new UsageError('There is no remote yet. Run "myshell dotfiles init REMOTE" or "pullcfg REMOTE".')
        );
      if (fault) this.advise(`Going on without the config: ${messageOf(fault)}`);
      return withConnection(site, { own, typed: options.remote, insecure: options.insecure }, work);
    });
  }
}
