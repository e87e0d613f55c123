import { Args } from '@oclif/core';
import { loadConfig } from '../../config/load.js';
import { dataDir } from '../../config/paths.js';
import { build } from '../../init/build.js';
import { assertOwn } from '../../lib/home.js';
import { recordModules } from '../../modules/all.js';
import { allModules, pickModules } from '../../modules/entries.js';
import { type ModuleReport, reportOn, reportTable } from '../../modules/report.js';
import { Command } from '../../sdk/command.js';

export default class ModulesRefresh extends Command {
  static override summary = 'Record modules again';
  static override description =
    'For a change that myshell does not watch. To have it watched, add the path to "watch".';
  static override enableJsonFlag = true;
  static override strict = false;
  static override args = { name: Args.string({ description: 'Only these modules' }) };
  static override examples = ['myshell modules refresh', 'myshell modules refresh nvm'];

  async run(): Promise<ModuleReport[]> {
    const { argv } = await this.parse(ModulesRefresh);
    const config = loadConfig();
    const modules = pickModules(allModules(config), argv as string[]);
    assertOwn(dataDir());
    const names = modules.map(({ name }) => name);
    const reports = reportOn(modules, await recordModules(config, names));
    await build();
    this.log(reports.length > 0 ? reportTable(reports) : 'There are no modules.');
    if (reports.some(({ load }) => load === 'failed')) process.exitCode = 1;
    return reports;
  }
}
