import { dryRunFlag } from '@myshell/lib/flags';
import { Args, Flags } from '@myshell/sdk';
import { DotfilesCommand } from '../../command.js';
import { TOO_LARGE } from '../../local/walk.js';
import type { Line } from '../../report.js';
import { add } from '../../track.js';

export default class Add extends DotfilesCommand {
  static override summary = 'Have files and folders travel with the next push';
  static override strict = false;
  static override args = {
    path: Args.string({ description: 'Files and folders below HOME', required: true }),
  };
  static override flags = {
    force: Flags.boolean({ char: 'f', summary: 'Also the secrets among them' }),
    'dry-run': dryRunFlag,
  };
  static override examples = [
    'myshell dotfiles add ~/.gitconfig ~/.vim',
    'myshell dotfiles add --force ~/.netrc',
  ];

  async run(): Promise<{ files: Line[] }> {
    const { argv, flags } = await this.parse(Add);
    const { lines, refused } = await this.atSite(flags, (site) => add(site, argv as string[], flags.force));
    this.show(lines);
    if (!flags.force && lines.some(({ state, reason }) => state === 'behind' && reason !== TOO_LARGE))
      this.advise('Secrets travel only with --force, and *_local files never.');
    if (refused) process.exitCode = 1;
    return { files: lines };
  }
}
