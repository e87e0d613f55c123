import { type Origin, origins } from '../../config/effective.js';
import { loadConfig } from '../../config/load.js';
import { paint } from '../../lib/color.js';
import { table } from '../../lib/table.js';
import { printable } from '../../lib/text.js';
import { warn } from '../../lib/warn.js';
import { Command } from '../../sdk/command.js';

export default class ConfigShow extends Command {
  static override summary = 'Show the settings that hold on this host, and the layer that gave each';
  static override enableJsonFlag = true;
  static override examples = ['myshell config show', 'MYSHELL_HOST=prod-1 myshell config show'];

  async run(): Promise<Origin[]> {
    await this.parse(ConfigShow);
    const config = loadConfig();
    config.warnings.forEach(warn);
    const settings = origins(config);
    const rows = settings.map(({ key, value, layer }) => [
      printable(key),
      printable(typeof value === 'string' ? value : JSON.stringify(value)),
      paint('dim', printable(layer)),
    ]);
    this.log(table(rows, { header: ['key', 'value', 'from'] }).join('\n'));
    return settings;
  }
}
