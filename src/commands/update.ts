import { loadConfig } from '../config/load.js';
import { build } from '../init/build.js';
import { dryRunFlag } from '../lib/flags.js';
import { table } from '../lib/table.js';
import { counted, printable } from '../lib/text.js';
import { warn } from '../lib/warn.js';
import { listModules } from '../modules/entries.js';
import { type Update as ModuleUpdate, updateModules } from '../modules/update.js';
import { allowScriptsFlag } from '../plugins/manage/flags.js';
import { type PluginResult, tell } from '../plugins/manage/result.js';
import { makeChanges } from '../plugins/manage/session.js';
import { planUpdate } from '../plugins/manage/update.js';
import { Command } from '../sdk/command.js';

interface Updates {
  plugins: PluginResult[];
  modules: ModuleUpdate[];
}

export default class Update extends Command {
  static override summary = 'Update the plugins that you installed, and the modules from git';
  static override description =
    'One that fails stays as it was, and stops no other. "myshell undo" takes the whole update back. ' +
    'myshell itself is not updated.';
  static override enableJsonFlag = true;
  static override flags = { 'dry-run': dryRunFlag, 'allow-scripts': allowScriptsFlag };
  static override examples = ['myshell update --dry-run', 'myshell update'];

  async run(): Promise<Updates> {
    const { flags } = await this.parse(Update);
    const options = { dryRun: flags['dry-run'], allowScripts: flags['allow-scripts'] };
    const plugins = await makeChanges((situation) => planUpdate(situation, [], options), 4);
    const wasInterrupted = Number(process.exitCode) > 128;
    const modules = wasInterrupted ? [] : await this.updateModules(options.dryRun);
    this.report({ plugins, modules }, options.dryRun);
    return { plugins, modules };
  }

  private async updateModules(dryRun: boolean): Promise<ModuleUpdate[]> {
    const updates = await updateModules(listModules(loadConfig()), { dryRun });
    if (!dryRun && updates.length > 0) await build();
    return updates;
  }

  private report({ plugins, modules }: Updates, dryRun: boolean): void {
    const short = (commit: string | null): string => commit?.slice(0, 7) ?? 'none';
    const moved = [
      ...plugins
        .filter(({ action }) => action === 'updated' || action === 'outdated')
        .map(({ name, previous = '', version = '' }) => ['plugin', name, previous, version]),
      ...modules
        .filter(({ from, to }) => from !== to)
        .map(({ name, from, to }) => ['module', name, short(from), short(to)]),
    ].map((row) => row.map(printable));
    if (moved.length > 0) this.log(table(moved, { header: ['kind', 'name', 'old', 'new'] }).join('\n'));

    // The table has told what moved. This adds the failures and notes.
    tell(plugins, () => undefined);
    for (const problem of modules.flatMap((one) => one.problem ?? [])) {
      warn(problem);
      process.exitCode ??= 1;
    }
    const checked = `${counted(plugins.length, 'plugin')} and ${counted(modules.length, 'module')}`;
    if (moved.length > 0)
      this.log(
        dryRun ? 'Nothing was changed. To update, run "myshell update".' : 'To go back, run "myshell undo".',
      );
    else if (process.exitCode) return;
    else if (plugins.length + modules.length > 0) this.log(`Checked ${checked}: all is up to date.`);
    else this.log('Nothing was checked: you have installed no plugin, and no module is from git.');
  }
}
