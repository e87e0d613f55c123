import { Args } from '@oclif/core';
import { paint } from '../../lib/color.js';
import { tildify } from '../../lib/home.js';
import { table } from '../../lib/table.js';
import { printable } from '../../lib/text.js';
import { type Details, detailsOf, stateInWords } from '../../plugins/details.js';
import { Situation } from '../../plugins/manage/situation.js';
import { Command } from '../../sdk/command.js';

export default class PluginsInspect extends Command {
  static override summary = 'Tell all that is known of one plugin';
  static override enableJsonFlag = true;
  static override args = { name: Args.string({ required: true, description: 'A plugin' }) };
  static override examples = ['myshell plugins inspect osdetect', 'myshell plugins inspect weather --json'];

  async run(): Promise<Details> {
    const { args } = await this.parse(PluginsInspect);
    const situation = new Situation();
    const plugin = situation.plugin(args.name);
    const details = detailsOf(plugin, situation.declaration(plugin.name), situation.config);
    const shown = { ...details, state: stateInWords(details), root: tildify(details.root) };
    const rows = Object.entries(shown).flatMap(([key, value]) => {
      const text = value === true ? 'yes' : [value || []].flat().join(', ');
      return text ? [[paint('bold', key), printable(text)]] : [];
    });
    for (const line of table(rows)) this.log(line);
    return details;
  }
}
