import { dryRunFlag } from '@myshell/lib/flags';
import { Args, Flags } from '@myshell/sdk';
import { DotfilesCommand } from '../../command.js';
import { restoreFrom } from '../../history/reach.js';
import type { Line } from '../../report.js';
import { nameFor } from '../../track/names.js';

export default class Restore extends DotfilesCommand {
  static override summary = 'Bring back a version of files: by default the last one that was synced';
  static override strict = false;
  static override args = {
    path: Args.string({ description: 'Files and folders, deleted ones too', required: true }),
  };
  static override flags = {
    at: Flags.string({
      helpValue: 'ID|WHEN',
      summary: 'An ID from the log, or a time: 2026-03-01, 3d, "2 weeks ago"',
    }),
    'dry-run': dryRunFlag,
  };
  static override examples = [
    'myshell dotfiles restore ~/bin',
    'myshell dotfiles restore ~/.bashrc --at "last week"',
  ];

  async run(): Promise<{ files: Line[] }> {
    const { argv, flags } = await this.parse(Restore);
    const lines = await this.atSite(flags, (site, { remote }) => {
      const starts = (argv as string[]).map((path) => nameFor(site.places, path));
      const advise = (text: string): void => this.advise(text);
      return restoreFrom(site, { own: remote ?? site.state.remote, starts, advise }, flags.at);
    });
    this.show(lines);
    if (lines.length === 0) this.log('That version is in place already.');
    if (this.has('conflict', 'failed')) process.exitCode = 1;
    return { files: lines };
  }
}
