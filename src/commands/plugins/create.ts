import { relative } from 'node:path';
import { Args, Flags } from '@oclif/core';
import { quote } from '../../lib/quote.js';
import { printable } from '../../lib/text.js';
import { type Created, createPlugin } from '../../plugins/manage/create.js';
import { Command } from '../../sdk/command.js';

export default class PluginsCreate extends Command {
  static override summary = 'Write a new plugin, with a test and a README';
  static override enableJsonFlag = true;
  static override args = {
    name: Args.string({
      required: true,
      description: 'The name of the plugin, its function and its new folder',
    }),
  };
  static override flags = { shell: Flags.boolean({ summary: 'Shell functions only, with no TypeScript' }) };
  static override examples = ['myshell plugins create weather', 'myshell plugins create --shell ~/src/marks'];

  async run(): Promise<Created> {
    const { args, flags } = await this.parse(PluginsCreate);
    const created = createPlugin(args.name, flags.shell);
    const folder = quote(relative('.', created.path) || created.path);
    const steps = [
      `cd ${folder}`,
      ...(flags.shell ? [] : ['npm install']),
      'npm test',
      'myshell plugins link .',
    ];
    this.log(`Created the plugin ${created.name}. Next:`);
    for (const step of [...steps, created.name]) this.log(`  ${printable(step)}`);
    return created;
  }
}
