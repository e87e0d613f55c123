import { dryRunFlag } from '@myshell/lib/flags';
import { Args, Flags } from '@myshell/sdk';
import { DotfilesCommand } from '../../command.js';
import { link } from '../../link/link.js';
import type { Line } from '../../report.js';

export default class Link extends DotfilesCommand {
  static override summary = "Link a git repository's undotted files into HOME: bashrc becomes ~/.bashrc";
  static override args = { repo: Args.string({ description: 'The repository; by default the current one' }) };
  static override flags = {
    force: Flags.boolean({ char: 'f', summary: 'Replace files and other links, with a backup' }),
    hook: Flags.boolean({ summary: 'Do this again after each commit and merge' }),
    'dry-run': dryRunFlag,
  };
  static override examples = ['myshell dotfiles link ~/dotfiles', 'myshell dotfiles link --hook'];

  async run(): Promise<{ files: Line[] }> {
    const { args, flags } = await this.parse(Link);
    this.show(await this.atSite(flags, (site) => link(site, args.repo, flags)));
    if (this.lines.length === 0) this.log('The repository has nothing to link.');
    return { files: this.lines };
  }
}
