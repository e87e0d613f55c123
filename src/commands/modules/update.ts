import { Args } from '@oclif/core';
import { loadConfig } from '../../config/load.js';
import { build } from '../../init/build.js';
import { dryRunFlag } from '../../lib/flags.js';
import { table } from '../../lib/table.js';
import { warn } from '../../lib/warn.js';
import { allModules, pickModules } from '../../modules/entries.js';
import { type Update, updateModules } from '../../modules/update.js';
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
    const names = argv as string[];
    const all = allModules(loadConfig());
    const modules = pickModules(all, names).filter(({ off }) => names.length > 0 || !off);
    const updates = await updateModules(modules, { dryRun: flags['dry-run'] });
    if (!flags['dry-run']) await build();

    const short = (commit: string | null): string => commit?.slice(0, 7) ?? 'none';
    const rows = updates
      .filter(({ from, to }) => from !== to)
      .map(({ name, from, to }) => [name, short(from), short(to)]);
    const problems = updates.flatMap(({ problem }) => problem ?? []);
    if (rows.length > 0) this.log(table(rows, { header: ['name', 'old', 'new'] }).join('\n'));
    else if (updates.length === 0)
      this.log(
        `Nothing was checked, since no${names.length > 0 ? 'ne of these' : ' module'} comes from git.`,
      );
    else if (problems.length === 0)
      this.log(`Every module${updates.length < modules.length ? ' from git' : ''} is up to date.`);
    problems.forEach(warn);
    if (problems.length > 0) process.exitCode = 1;
    return updates;
  }
}
