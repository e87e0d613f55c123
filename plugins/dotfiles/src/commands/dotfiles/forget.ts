import { dryRunFlag } from '@myshell/lib/flags';
import { Args } from '@myshell/sdk';
import { DotfilesCommand } from '../../command.js';
import type { Line } from '../../report.js';
import { forget } from '../../track.js';

export default class Forget extends DotfilesCommand {
  static override summary = 'Have the next push drop files and folders, and keep them here';
  static override strict = false;
  static override args = {
    path: Args.string({ description: 'Files and folders that travel', required: true }),
  };
  static override flags = { 'dry-run': dryRunFlag };
  static override examples = ['myshell dotfiles forget ~/.vim/undo'];

  async run(): Promise<{ files: Line[] }> {
    const { argv, flags } = await this.parse(Forget);
    this.show(await this.atSite(flags, (site) => forget(site, argv as string[])));
    return { files: this.lines };
  }
}
