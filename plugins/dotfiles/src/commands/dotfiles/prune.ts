import { dryRunFlag, yesFlag } from '@myshell/lib/flags';
import { DotfilesCommand, insecureFlag } from '../../command.js';
import { fetchFilled } from '../../connection.js';
import { View } from '../../forms/view.js';
import { prune } from '../../prune.js';
import type { Line } from '../../report.js';

export default class Prune extends DotfilesCommand {
  static override summary = 'Delete installed files that the remote has dropped or renamed';
  static override flags = { yes: yesFlag, insecure: insecureFlag, 'dry-run': dryRunFlag };
  static override examples = ['killobsolete', 'killobsolete --yes'];

  async run(): Promise<{ files: Line[] }> {
    const { flags } = await this.parse(Prune);
    const ask = (question: string): Promise<boolean> => this.ask(question, flags);
    await this.connected(flags, async (connection) => {
      const { sync } = connection;
      await prune(sync, await View.open(sync, await fetchFilled(connection)), { ask, show: this.show });
      if (!sync.dryRun) sync.state.save();
    });
    if (!this.has('obsolete')) this.log('Nothing is obsolete.');
    return { files: this.lines };
  }
}
