import { Args } from '@oclif/core';
import { loadConfig } from '../../config/load.js';
import { build } from '../../init/build.js';
import { dryRunFlag } from '../../lib/flags.js';
import { table } from '../../lib/table.js';
import { warn } from '../../lib/warn.js';
import { listModules, pickModules } from '../../modules/entries.js';
import { outdatedModules, type Update, updateModules } from '../../modules/update.js';
import { Command } from '../../sdk/command.js';

export default class ModulesUpdate extends Command {
  static override summary = 'Move git modules to the newest commit of their ref';
  static override enableJsonFlag = true;
  static override strict = false;
  static override args = { name: Args.string({ description: 'Only these modules' }) };
  static override flags = { 'dry-run': dryRunFlag };
  static override examples = ['myshell modules update', 'myshell modules update extract --dry-run'];

  async run(): Promise<Update[]> {
    const { argv, flags } = await this.parse(ModulesUpdate);
    const modules = pickModules(listModules(loadConfig()), argv as string[]).filter(({ entry }) => entry.git);
    const updates = await (flags['dry-run'] ? outdatedModules(modules) : updateModules(modules));
    if (!flags['dry-run']) await build();

    const short = (commit: string | null): string => commit?.slice(0, 7) ?? 'none';
    const rows = updates
      .filter(({ from, to }) => from !== to)
      .map(({ name, from, to }) => [name, short(from), short(to)]);
    const problems = updates.flatMap(({ problem }) => problem ?? []);
    if (rows.length > 0) this.log(table(rows, { header: ['name', 'old', 'new'] }).join('\n'));
    else if (problems.length === 0) this.log('Every module is up to date.');
    problems.forEach(warn);
    if (problems.length > 0) process.exitCode = 1;
    return updates;
  }
}
