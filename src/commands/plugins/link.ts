import { resolve } from 'node:path';
import { Args } from '@oclif/core';
import { link } from '../../plugins/manage/link.js';
import { type PluginResult, tell } from '../../plugins/manage/result.js';
import { makeChanges } from '../../plugins/manage/session.js';
import { Command } from '../../sdk/command.js';

export default class PluginsLink extends Command {
  static override summary = 'Run a plugin from the folder where you are writing it';
  static override enableJsonFlag = true;
  static override args = {
    dir: Args.directory({ required: true, exists: true, description: 'The folder with its package.json' }),
  };
  static override examples = ['myshell plugins link .'];

  async run(): Promise<PluginResult[]> {
    const { args } = await this.parse(PluginsLink);
    const results = await makeChanges(() => [
      { name: args.dir, run: ({ signal }) => link(resolve(args.dir), signal) },
    ]);
    return tell(results, (line) => this.log(line));
  }
}
