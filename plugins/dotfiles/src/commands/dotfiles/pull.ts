import { join } from 'node:path';
import { confirm } from '@myshell/lib/confirm';
import { dryRunFlag, yesFlag } from '@myshell/lib/flags';
import { tildify } from '@myshell/lib/home';
import { counted, printable } from '@myshell/lib/text';
import { Args, Flags } from '@myshell/sdk';
import { DotfilesCommand, insecureFlag } from '../../command.js';
import { createLocals, keepRemote } from '../../config.js';
import { fetchFilled } from '../../connection.js';
import { isWithin } from '../../names.js';
import type { Places } from '../../places.js';
import { fetchModules } from '../../pull/modules.js';
import { pull } from '../../pull/pull.js';
import { dueScripts, runScripts, type Script, SCRIPTS } from '../../pull/scripts.js';
import { isRcFile } from '../../rc.js';
import type { Line } from '../../report.js';

const WRITTEN = ['added', 'updated', 'merged', 'replaced'];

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
    'run-scripts': Flags.boolean({ summary: 'Run the new and changed scripts of on-pull/ without asking' }),
    unlock: Flags.boolean({ summary: 'Ask for the passphrase of the secrets, though you skipped it before' }),
    yes: { ...yesFlag, summary: 'Answer yes to every question but that about a script' },
    insecure: insecureFlag,
    'dry-run': dryRunFlag,
  };
  static override examples = ['pullcfg', 'pullcfg me@example.org:dotfiles', 'pullcfg --run-scripts'];

  async run(): Promise<{ remote: string; files: Line[] }> {
    const { args, flags } = await this.parse(Pull);
    const ask = (question: string): Promise<boolean> => this.ask(question, flags);
    const { address, places, synced } = await this.connected({ ...flags, ...args }, async (connection) => {
      const { sync } = connection;
      const missing = await pull(sync, await fetchFilled(connection), { ...flags, ask, show: this.show });
      if (missing > 0)
        this.advise(
          `${counted(missing, 'file')} deleted here: pushcfg drops such files, "myshell dotfiles restore PATH" brings one back.`,
        );
      if (!sync.isOwn)
        this.advise('This host keeps its own remote. To change that, run "myshell dotfiles init REMOTE".');
      if (!sync.dryRun && sync.isOwn) {
        if (args.remote) createLocals(sync.places.dirs.config);
        await keepRemote(this.host, sync.address);
      }
      return sync;
    });
    if (!flags['dry-run']) await this.#bringIntoUse();

    // No lock is held by now, so a script may call myshell.
    const scripts = dueScripts(places).filter(({ name }) => !synced.dropped.has(`${SCRIPTS}/${name}`));
    if (flags['dry-run']) this.#listScripts(places, scripts);
    else await this.#runScripts(places, scripts, flags['run-scripts']);

    if (this.lines.length === 0) this.log(`Up to date with ${printable(address.shown)}.`);
    if (this.has('locked'))
      this.advise('The secrets need their passphrase: run "pullcfg --unlock", or set MYSHELL_PASSPHRASE.');
    if (this.has('failed')) process.exitCode = 1;
    this.reportConflicts();
    return { remote: address.shown, files: this.lines };
  }

  #written(): string[] {
    return this.lines.filter(({ state }) => WRITTEN.includes(state)).map(({ path }) => path);
  }

  async #bringIntoUse(): Promise<void> {
    const hasNewLock = this.#written().includes(join(this.host.dirs.config, 'myshell.lock'));
    if (hasNewLock && !(await fetchModules(this.config.root))) process.exitCode = 1;
    const rcFiles = [...new Set(this.#written().filter(isRcFile).map(tildify))];
    if (rcFiles.length > 0) this.advise(`Only a new shell reads ${rcFiles.join(' and ')}.`);
  }

  #listScripts(places: Places, scripts: Script[]): void {
    const coming = this.#written().filter((path) => isWithin(path, places.pathOf(SCRIPTS)));
    this.show(
      [...new Set([...scripts.map(({ path }) => path), ...coming])].map((path) => ({
        state: 'waiting',
        path,
      })),
    );
  }

  async #runScripts(places: Places, scripts: Script[], yes: boolean): Promise<void> {
    const canAsk = process.stdin.isTTY && process.stderr.isTTY;
    const agree = async ({ path, content }: Script): Promise<boolean> => {
      if (!yes && !canAsk) return false;
      const text = content.includes(0) ? '(not text)' : content.toString().trimEnd();
      const lines = text.split('\n').map((line) => `  | ${line.split('\t').map(printable).join('\t')}\n`);
      process.stderr.write(`${printable(tildify(path))}:\n${lines.join('')}`);
      return confirm('Run it?', { yes });
    };
    await runScripts(places, scripts, { agree, show: this.show, keepOffStdout: this.jsonEnabled() });
    if (scripts.length > 0 && !yes && !canAsk)
      this.advise('There is no terminal to ask on, so no script ran. Pass --run-scripts to run them.');
  }
}
