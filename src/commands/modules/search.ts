import { Args } from '@oclif/core';
import { loadConfig } from '../../config/load.js';
import { paint } from '../../lib/color.js';
import { table } from '../../lib/table.js';
import { printable } from '../../lib/text.js';
import { type Offer, searchCatalogue } from '../../modules/catalogue/search.js';
import { Command } from '../../sdk/command.js';

const STYLES = { added: 'green', installed: 'cyan', fetchable: 'dim', missing: 'dim' } as const;
const SUMMARY_LENGTH = 70;

export default class ModulesSearch extends Command {
  static override summary = 'Find modules that can be added by name';
  static override description =
    'It searches the catalogue, and the parts of oh-my-zsh and bash-it. With no word it lists the catalogue.';
  static override enableJsonFlag = true;
  static override strict = false;
  static override args = { word: Args.string({ description: 'Words of its name or summary' }) };
  static override examples = ['myshell modules search', 'myshell modules search docker'];

  async run(): Promise<Offer[]> {
    const { argv } = await this.parse(ModulesSearch);
    const offers = searchCatalogue(loadConfig(), argv as string[]);
    const rows = offers.map(({ name, shells, state, summary }) => [
      printable(name),
      shells.join(' '),
      paint(STYLES[state], state),
      printable(summary.length > SUMMARY_LENGTH ? `${summary.slice(0, SUMMARY_LENGTH - 1)}…` : summary),
    ]);
    if (rows.length > 0) this.log(table(rows, { header: ['name', 'shells', 'here', 'what'] }).join('\n'));
    else
      this.log('Nothing has that name. "myshell modules add" also takes a path, a command or a repository.');
    return offers;
  }
}
