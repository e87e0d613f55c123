import { Args, Flags } from '@oclif/core';
import { type PluginResult, tell } from '../../plugins/manage/result.js';
import { makeChanges } from '../../plugins/manage/session.js';
import { uninstall } from '../../plugins/manage/uninstall.js';
import { Command } from '../../sdk/command.js';

export default class PluginsUninstall extends Command {
  static override summary = 'Remove plugins, or switch bundled ones off. Their settings stay';
  static override enableJsonFlag = true;
  static override strict = false;
  static override args = { name: Args.string({ required: true, description: 'A plugin' }) };
  static override flags = { local: Flags.boolean({ summary: 'Drop it on this host only' }) };
  static override examples = [
    'myshell plugins uninstall weather',
    'myshell plugins uninstall --local osdetect',
  ];

  async run(): Promise<PluginResult[]> {
    const { argv, flags } = await this.parse(PluginsUninstall);
    const results = await makeChanges((situation) =>
      situation
        .names(argv as string[])
        .map((name) => ({ name, run: ({ dir }) => uninstall(name, flags.local, dir) })),
    );
    return tell(results, (line) => this.log(line));
  }
}
