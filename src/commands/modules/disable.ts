import { Args } from '@oclif/core';
import { warn } from '../../lib/warn.js';
import { switchModules } from '../../modules/edit.js';
import { Command } from '../../sdk/command.js';

export default class ModulesDisable extends Command {
  static override summary = 'Switch modules off, and keep them in the config';
  static override strict = false;
  static override args = {
    name: Args.string({ required: true, description: 'As "myshell modules" shows it' }),
  };
  static override examples = ['myshell modules disable nvm'];

  async run(): Promise<void> {
    const { argv } = await this.parse(ModulesDisable);
    const modules = await switchModules(argv as string[], false);
    const names = modules.map(({ name }) => name).join(', ');
    this.log(`Switched off ${names}. Variables and hooks go with the next shell.`);
    for (const { name } of modules.filter(({ entry }) => entry.rc))
      warn(`Your rc file still loads ${name}, now the slow way. To be rid of it, comment out its line.`);
  }
}
