import { Args } from '@oclif/core';
import { editLayer } from '../../config/edit.js';
import { loadConfig } from '../../config/load.js';
import { dropUnusedPin } from '../../modules/add.js';
import { listModules, pickModules } from '../../modules/entries.js';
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
    const all = listModules(loadConfig());
    const chosen = pickModules(all, argv as string[]);
    const remaining = all.filter((module) => !chosen.includes(module));
    // From the end, so that the places of the others hold.
    for (const module of chosen.toReversed()) {
      editLayer(module.local ? 'config_local' : 'config', [[['modules', module.index], undefined]]);
      await dropUnusedPin(module, remaining);
    }
    this.log(
      `Removed ${chosen.map(({ name }) => name).join(', ')}. Variables and hooks go with the next shell.`,
    );
  }
}
