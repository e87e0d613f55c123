import { resolve } from 'node:path';
import { Flags } from '@oclif/core';
import { configDir, SHELLS } from '../config/paths.js';
import { prepareCompletionDump } from '../init/compdump.js';
import { unmetNeeds } from '../init/needs.js';
import { type Action, changesOf } from '../init/setup/action.js';
import { installedShells } from '../init/setup/edits.js';
import { setupJournal } from '../init/setup/history.js';
import { planLaunchers } from '../init/setup/launchers.js';
import { planRemoval } from '../init/setup/removal.js';
import { guessSetup, type Request, setUp, setUpUnproved } from '../inspect/setup/run.js';
import { timeoutFlag } from '../inspect/starts/flag.js';
import { dryRunFlag } from '../lib/flags.js';
import { assertOwn, expandHome, home, tildify } from '../lib/home.js';
import { withProgress } from '../lib/progress.js';
import { table } from '../lib/table.js';
import { printable } from '../lib/text.js';
import { warn } from '../lib/warn.js';
import { Command } from '../sdk/command.js';

export default class Setup extends Command {
  static override summary = 'Put myshell into your rc files, or take it out';
  static override description =
    'It starts your shells with and without the change. If one that works would break, it changes nothing.';
  static override enableJsonFlag = true;
  static override flags = {
    shell: Flags.option({ summary: 'Only this shell', options: SHELLS, multiple: true })(),
    remove: Flags.boolean({ summary: 'Take the block out of the rc files. The config stays' }),
    'dry-run': dryRunFlag,
    'no-check': Flags.boolean({ summary: 'Make the change without trying it in your shells' }),
    timeout: timeoutFlag,
    bin: Flags.string({
      summary: 'Also write a launcher for each tool here, for cron, sudo and xargs',
      helpValue: 'DIR',
    }),
  };
  static override examples = [
    'myshell setup',
    'myshell setup --shell zsh --bin ~/.local/bin',
    'myshell setup --remove',
  ];

  async run(): Promise<Omit<Action, 'change'>[]> {
    const { flags } = await this.parse(Setup);
    const request = {
      shells: [...new Set(flags.shell ?? (flags.remove ? SHELLS : installedShells()))],
      bin: flags.bin && resolve(expandHome(flags.bin)),
      timeout: flags.timeout,
    };
    let actions: Action[];
    if (flags['dry-run']) actions = await this.preview(request, flags.remove);
    else {
      for (const dir of [home(), configDir()]) assertOwn(dir);
      await setupJournal().recover();
      actions = flags.remove ? await this.remove(request) : await this.install(request, !flags['no-check']);
    }
    return actions.map(({ verb, path, why }) => ({ verb, path, why }));
  }

  private async preview(request: Request, remove: boolean): Promise<Action[]> {
    const actions = remove ? removalOf(request) : (await guessSetup(request)).actions;
    this.show(actions);
    this.log('Nothing was changed.');
    return actions;
  }

  private async remove(request: Request): Promise<Action[]> {
    const actions = removalOf(request);
    await setupJournal().apply('setup --remove', changesOf(actions));
    this.show(actions);
    this.log(`New shells start without myshell. Your config stays in ${tildify(configDir())}.`);
    return actions;
  }

  private async install(request: Request, check: boolean): Promise<Action[]> {
    const { shells } = request;
    const { actions, remarks, plan, tips } = await (check ? setUp(request) : setUpUnproved(request));
    this.show(actions);
    if (shells.includes('zsh')) await withProgress("Indexing zsh's completions", prepareCompletionDump);
    const unmet = await unmetNeeds(shells, plan);
    [...remarks, ...plan.warnings, ...unmet.map(({ problem }) => problem)].forEach(warn);
    for (const tip of tips) this.log(tip);
    this.log(`myshell is set up for ${shells.join(' and ')}. Open a new shell, then try "myshell list".`);
    return actions;
  }

  private show(actions: Action[]): void {
    const rows = actions.map(({ verb, path, why }) => [verb, printable(tildify(path)), why]);
    for (const line of table(rows)) this.log(line);
  }
}

function removalOf({ shells, bin }: Request): Action[] {
  return [...planRemoval(shells), ...(bin ? planLaunchers(bin, []) : [])];
}
