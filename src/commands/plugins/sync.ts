import { Args } from '@oclif/core';
import { dryRunFlag } from '../../lib/flags.js';
import { allowScriptsFlag } from '../../plugins/manage/flags.js';
import { type PluginResult, tell } from '../../plugins/manage/result.js';
import { makeChanges } from '../../plugins/manage/session.js';
import { planSync } from '../../plugins/manage/sync.js';
import { Command } from '../../sdk/command.js';

export default class PluginsSync extends Command {
  static override summary = 'Make this host match the config and the lock';
  static override enableJsonFlag = true;
  static override strict = false;
  static override args = { name: Args.string({ description: 'Only install this plugin' }) };
  static override flags = { 'dry-run': dryRunFlag, 'allow-scripts': allowScriptsFlag };
  static override examples = ['myshell plugins sync', 'myshell plugins sync weather'];

  async run(): Promise<PluginResult[]> {
    const { argv, flags } = await this.parse(PluginsSync);
    const options = { dryRun: flags['dry-run'], allowScripts: flags['allow-scripts'] };
    const results = await makeChanges((situation) => planSync(situation, argv as string[], options), 4);
    if (results.length === 0 && argv.length === 0 && !process.exitCode)
      this.log('This host matches the config and the lock.');
    return tell(results, (line) => this.log(line));
  }
}
