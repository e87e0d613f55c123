import { loadConfig } from '../../config/load.js';
import { dataDir } from '../../config/paths.js';
import { fetchAndBuild } from '../../init/build.js';
import { isForeign } from '../../lib/home.js';
import { readRecordings } from '../../modules/all.js';
import { allModules } from '../../modules/entries.js';
import { type ModuleReport, reportOn, reportTable } from '../../modules/report.js';
import { Command } from '../../sdk/command.js';

export default class Modules extends Command {
  static override summary = 'List the modules, the way each loads and why';
  static override description =
    'A module is shell code from elsewhere. What this host lacks is fetched first.';
  static override enableJsonFlag = true;
  static override examples = ['myshell modules', 'myshell modules --json'];

  async run(): Promise<ModuleReport[]> {
    await this.parse(Modules);
    const config = loadConfig();
    const modules = allModules(config);
    if (modules.length > 0 && !isForeign(dataDir())) await fetchAndBuild();
    const reports = reportOn(modules, readRecordings(config));
    this.log(
      modules.length > 0
        ? reportTable(reports)
        : 'There are no modules. Try "myshell adopt" or "myshell modules search".',
    );
    return reports;
  }
}
