import { join, resolve } from 'node:path';
import { Flags } from '@oclif/core';
import { loadConfig } from '../config/load.js';
import { configDir, type Shell, SHELLS, stateDir } from '../config/paths.js';
import { fetchAndBuild } from '../init/build.js';
import { prepareCompletionDump } from '../init/compdump.js';
import { planInit } from '../init/plan.js';
import { type Action, installedShells, planLaunchers, planRemoval, planSetup } from '../init/setup.js';
import { dryRunFlag } from '../lib/flags.js';
import { assertOwn, expandHome, home, tildify } from '../lib/home.js';
import { Journal } from '../lib/journal/journal.js';
import { withProgress } from '../lib/progress.js';
import { table } from '../lib/table.js';
import { printable } from '../lib/text.js';
import { warn } from '../lib/warn.js';
import { Command } from '../sdk/command.js';

export default class Setup extends Command {
  static override summary = 'Put myshell into your rc files, or take it out';
  static override enableJsonFlag = true;
  static override flags = {
    shell: Flags.option({ summary: 'Only this shell', options: SHELLS, multiple: true })(),
    remove: Flags.boolean({ summary: 'Take the block out of the rc files. The config stays' }),
    'dry-run': dryRunFlag,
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
    const shells = [...new Set(flags.shell ?? (flags.remove ? SHELLS : installedShells()))];
    const journal = new Journal(join(stateDir(), 'setup'));
    if (!flags['dry-run']) {
      for (const dir of [home(), configDir()]) assertOwn(dir);
      await journal.recover();
    }
    const functions = flags.remove ? [] : planInit(loadConfig()).functions;
    const launchers = flags.bin ? planLaunchers(resolve(expandHome(flags.bin)), functions) : [];
    const actions = [...(flags.remove ? planRemoval(shells) : planSetup(shells)), ...launchers];

    const changes = actions.flatMap(({ change }) => change ?? []);
    if (!flags['dry-run']) await journal.apply('setup', changes);
    const rows = actions.map(({ verb, path, why }) => [verb, printable(tildify(path)), why]);
    for (const line of table(rows)) this.log(line);
    if (flags['dry-run']) this.log('Nothing was changed.');
    else if (flags.remove)
      this.log(`New shells start without myshell. Your config stays in ${tildify(configDir())}.`);
    else await this.finish(shells);
    return actions.map(({ verb, path, why }) => ({ verb, path, why }));
  }

  private async finish(shells: Shell[]): Promise<void> {
    const { plan } = await fetchAndBuild();
    if (shells.includes('zsh')) await withProgress("Indexing zsh's completions", prepareCompletionDump);
    plan.warnings.forEach(warn);
    this.log(`myshell is set up for ${shells.join(' and ')}. Open a new shell, then try "myshell list".`);
  }
}
