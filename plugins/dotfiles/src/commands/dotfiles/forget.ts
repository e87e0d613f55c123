import { dryRunFlag } from '@myshell/lib/flags';
import { Args, Flags } from '@myshell/sdk';
import { DotfilesCommand } from '../../command.js';
import { checkPattern } from '../../forms/patterns.js';
import type { Line } from '../../report.js';
import { forget } from '../../track/forget.js';

export default class Forget extends DotfilesCommand {
  static override summary = 'Have the next push drop files and folders, and keep them here';
  static override strict = false;
  static override args = {
    path: Args.string({ description: 'Files and folders that travel', required: true }),
  };
  static override flags = {
    for: Flags.string({
      helpValue: 'PATTERN',
      summary: "The version for these hosts, in place of this host's",
    }),
    'dry-run': dryRunFlag,
  };
  static override examples = ['myshell dotfiles forget ~/.vim/undo'];

  async run(): Promise<{ files: Line[] }> {
    const { argv, flags } = await this.parse(Forget);
    const pattern = flags.for === undefined ? undefined : checkPattern(flags.for);
    this.show(await this.atSite(flags, (site) => forget(site, argv as string[], pattern)));
    return { files: this.lines };
  }
}
