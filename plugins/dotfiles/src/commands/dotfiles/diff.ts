import { Args } from '@myshell/sdk';
import { Snapshot } from '../../archive/snapshot.js';
import { DotfilesCommand } from '../../command.js';
import { type Difference, differences, painted } from '../../diff.js';
import { nameFor } from '../../track.js';

export default class Diff extends DotfilesCommand {
  static override summary = "Show how this host's files differ from the remote's";
  static override strict = false;
  static override args = { path: Args.string({ description: 'Only these files and folders' }) };
  static override examples = ['myshell dotfiles diff', 'myshell dotfiles diff ~/.bashrc'];

  async run(): Promise<{ files: Difference[] }> {
    const { argv } = await this.parse(Diff);
    const files = await this.connected({ 'dry-run': true }, async ({ sync, remote }) => {
      const names = (argv as string[]).map((path) => nameFor(sync.places, path));
      return differences(sync, await Snapshot.read(sync, await remote.fetch()), names);
    });
    for (const { patch } of files)
      this.log((process.stdout.isTTY ? painted(patch) : patch).replace(/\n$/, ''));
    return { files };
  }
}
