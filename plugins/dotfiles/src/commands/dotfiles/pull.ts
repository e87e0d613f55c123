import { join } from 'node:path';
import { dryRunFlag, yesFlag } from '@myshell/lib/flags';
import { tildify } from '@myshell/lib/home';
import { counted, printable } from '@myshell/lib/text';
import { Args, Flags } from '@myshell/sdk';
import { DotfilesCommand, fetchFilled, insecureFlag } from '../../command.js';
import { fetchModules } from '../../pull/modules.js';
import { pull } from '../../pull/pull.js';
import { isRcFile } from '../../rc.js';
import type { Line } from '../../report.js';
import { createLocals, keepRemote } from '../../settings.js';

const WRITTEN = ['added', 'updated', 'replaced'];

export default class Pull extends DotfilesCommand {
  static override summary = "Bring the remote's changes to this host";
  static override args = {
    remote: Args.string({ description: 'Where to pull from. A new host remembers it' }),
  };
  static override flags = {
    force: Flags.boolean({
      char: 'f',
      summary: "Take the remote's side of each conflict, with a backup, and bring back deleted files",
    }),
    yes: yesFlag,
    insecure: insecureFlag,
    'dry-run': dryRunFlag,
  };
  static override examples = ['pullcfg', 'pullcfg me@example.org:dotfiles', 'pullcfg --force'];

  async run(): Promise<{ remote: string; files: Line[] }> {
    const { args, flags } = await this.parse(Pull);
    const ask = (question: string): Promise<boolean> => this.ask(question, flags);
    const remote = await this.connected({ ...flags, ...args }, async (connection) => {
      const { sync, isOwn } = connection;
      const missing = await pull(sync, await fetchFilled(connection), {
        force: flags.force,
        ask,
        show: this.show,
      });
      if (missing > 0)
        this.advise(
          `${counted(missing, 'file')} deleted here: pushcfg drops such files, --force brings them back.`,
        );
      if (!isOwn)
        this.advise('This host keeps its own remote. To change that, run "myshell dotfiles init REMOTE".');
      if (!sync.dryRun && isOwn) {
        if (args.remote) createLocals(sync.places.dirs.config);
        await keepRemote(this.host, sync.address);
      }
      return sync.address.shown;
    });
    if (!flags['dry-run']) await this.#bringIntoUse();
    if (this.lines.length === 0) this.log(`Up to date with ${printable(remote)}.`);
    if (this.has('conflict')) {
      this.advise(
        'This host\'s side stays. See "myshell dotfiles diff", then merge by hand and push, or take the remote\'s with --force.',
      );
      process.exitCode = 1;
    }
    return { remote, files: this.lines };
  }

  async #bringIntoUse(): Promise<void> {
    const written = this.lines.filter(({ state }) => WRITTEN.includes(state)).map(({ path }) => path);
    const hasNewLock = written.includes(join(this.host.dirs.config, 'myshell.lock'));
    if (hasNewLock && !(await fetchModules(this.config.root))) process.exitCode = 1;
    const rcFiles = written.filter(isRcFile).map(tildify);
    if (rcFiles.length > 0) this.advise(`Only a new shell reads ${rcFiles.join(' and ')}.`);
  }
}
