import { loadConfig } from '../../config/load.js';
import { paint, type Style } from '../../lib/color.js';
import { table } from '../../lib/table.js';
import { printable } from '../../lib/text.js';
import { warn } from '../../lib/warn.js';
import { loadCatalogue } from '../../plugins/catalogue.js';
import { stateInWords, type Summary, summaryOf } from '../../plugins/details.js';
import { syncAdvice } from '../../plugins/declared.js';
import { Command } from '../../sdk/command.js';

const STYLES: Record<Summary['state'], Style> = { on: 'green', off: 'dim', absent: 'yellow', broken: 'red' };

export default class Plugins extends Command {
  static override summary = 'List the plugins, with their origin, state and functions';
  static override enableJsonFlag = true;
  static override hiddenAliases = ['plugins:list'];
  static override examples = ['myshell plugins', 'myshell plugins --json'];

  async run(): Promise<Summary[]> {
    await this.parse(Plugins);
    const config = loadConfig();
    const plugins = loadCatalogue(config)
      .plugins.map(summaryOf)
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    const rows = plugins.map((plugin) => [
      printable(plugin.name),
      printable(plugin.version),
      plugin.origin,
      paint(STYLES[plugin.state], stateInWords(plugin)),
      printable(plugin.functions.join(' ')),
    ]);
    for (const line of table(rows, { header: ['name', 'version', 'origin', 'state', 'functions'] }))
      this.log(line);
    for (const { name, state, problem = '' } of plugins) {
      if (state === 'broken') this.log(printable(`${name} is broken: ${problem}.`));
    }
    const advice = syncAdvice(config);
    if (advice) warn(advice);
    return plugins;
  }
}
