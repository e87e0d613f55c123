import { Args } from '@myshell/sdk';
import { DotfilesCommand } from '../../command.js';
import { fetchAny } from '../../connection.js';
import { type Difference, differences, painted } from '../../diff.js';
import { nameFor } from '../../track/names.js';

export default class Diff extends DotfilesCommand {
  static override summary = "Show how this host's files differ from the remote's";
  static override strict = false;
  static override args = { path: Args.string({ description: 'Only these files and folders' }) };
  static override examples = ['myshell dotfiles diff', 'myshell dotfiles diff ~/.bashrc'];

  async run(): Promise<{ files: Difference[] }> {
    const { argv } = await this.parse(Diff);
    const files = await this.connected({ 'dry-run': true }, async (connection) => {
      const { sync } = connection;
      const names = (argv as string[]).map((path) => nameFor(sync.places, path));
      return differences(sync, await fetchAny(connection), names);
    });
    for (const { patch } of files)
      this.log((process.stdout.isTTY ? painted(patch) : patch).replace(/\n$/, ''));
    return { files };
  }
}
