import { Args } from '@oclif/core';
import { removeModules } from '../../modules/edit.js';
import { Command } from '../../sdk/command.js';

export default class ModulesRemove extends Command {
  static override summary = 'Take modules out of the config';
  static override strict = false;
  static override args = {
    name: Args.string({ required: true, description: 'As "myshell modules" shows it' }),
  };
  static override examples = ['myshell modules remove nvm'];

  async run(): Promise<void> {
    const { argv } = await this.parse(ModulesRemove);
    const chosen = await removeModules(argv as string[]);
    this.log(
      `Removed ${chosen.map(({ name }) => name).join(', ')}. Variables and hooks go with the next shell.`,
    );
  }
}
