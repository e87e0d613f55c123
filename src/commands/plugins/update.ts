import { Args } from '@oclif/core';
import { loadConfig } from '../../config/load.js';
import { confirm } from '../../lib/confirm.js';
import { dryRunFlag, yesFlag } from '../../lib/flags.js';
import { loadCatalogue } from '../../plugins/catalogue.js';
import { allowScriptsFlag } from '../../plugins/manage/flags.js';
import { type PluginResult, tell } from '../../plugins/manage/result.js';
import { makeChanges } from '../../plugins/manage/session.js';
import { planUpdate } from '../../plugins/manage/update.js';
import { Command } from '../../sdk/command.js';
import { Failure } from '../../sdk/errors.js';

export default class PluginsUpdate extends Command {
  static override summary = 'Move plugins and the lock to the newest that the config allows';
  static override enableJsonFlag = true;
  static override strict = false;
  static override args = {
    name: Args.string({ description: 'A plugin. By default, all that you installed' }),
  };
  static override flags = { 'dry-run': dryRunFlag, 'allow-scripts': allowScriptsFlag, yes: yesFlag };
  static override examples = ['myshell plugins update --dry-run', 'myshell plugins update weather'];

  async run(): Promise<PluginResult[]> {
    const { argv, flags } = await this.parse(PluginsUpdate);
    const options = { dryRun: flags['dry-run'], allowScripts: flags['allow-scripts'] };
    if (!flags.yes && !options.dryRun && process.stdin.isTTY && process.stderr.isTTY)
      await confirmBundled(argv);
    const results = await makeChanges((situation) => planUpdate(situation, argv as string[], options), 4);
    const isWorthALine = ({ action }: PluginResult): boolean => action !== 'unchanged' || argv.length > 0;
    tell(results.filter(isWorthALine), (line) => this.log(line));
    if (!results.some(isWorthALine) && !process.exitCode) this.log('Nothing to update.');
    return results;
  }
}

/** Anyone may publish a package under a bundled plugin's name. */
async function confirmBundled(typed: unknown[]): Promise<void> {
  for (const { name, packageName, origin } of loadCatalogue(loadConfig()).plugins) {
    if (origin !== 'bundled' || !typed.includes(name)) continue;
    const question = `${name} came with myshell. Do you trust the package ${packageName} in your registry?`;
    if (!(await confirm(question))) throw new Failure('Nothing was updated.');
  }
}
