import { loadConfig } from '../config/load.js';
import { type Listed, listing } from '../init/listing.js';
import { planInit } from '../init/plan.js';
import { paint } from '../lib/color.js';
import { table } from '../lib/table.js';
import { printable } from '../lib/text.js';
import { Command } from '../sdk/command.js';

export default class List extends Command {
  static override summary = 'List each function and alias, where it comes from, and any clash';
  static override enableJsonFlag = true;
  static override examples = ['myshell list', 'myshell list --json'];

  async run(): Promise<Listed[]> {
    await this.parse(List);
    const listed = listing(planInit(loadConfig()));
    const rows = listed.map(({ name, type, from, description, clash }) => [
      printable(name),
      type,
      printable(from),
      clash ? paint('yellow', `clash: ${printable(clash)} has this name`) : printable(description),
    ]);
    this.log(table(rows, { header: ['name', 'type', 'from', 'what it does'] }).join('\n'));
    return listed;
  }
}
