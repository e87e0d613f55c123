import { Args } from '@oclif/core';
import { loadConfig } from '../../config/load.js';
import { fetchAndBuild } from '../../init/build.js';
import { warn } from '../../lib/warn.js';
import { switchModules } from '../../modules/edit.js';
import { allModules, pickModules } from '../../modules/entries.js';
import { howToSwitchOn } from '../../modules/report.js';
import { Command } from '../../sdk/command.js';

export default class ModulesEnable extends Command {
  static override summary = 'Switch modules on again';
  static override strict = false;
  static override args = {
    name: Args.string({ required: true, description: 'As "myshell modules" shows it' }),
  };
  static override examples = ['myshell modules enable nvm'];

  async run(): Promise<void> {
    const { argv } = await this.parse(ModulesEnable);
    const names = (await switchModules(argv as string[], true)).map(({ name }) => name);
    await fetchAndBuild();
    this.log(`Switched on ${names.join(', ')}.`);
    for (const module of pickModules(allModules(loadConfig()), names))
      if (module.off) warn(howToSwitchOn(module));
  }
}
