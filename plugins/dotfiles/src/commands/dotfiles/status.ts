import { printable } from '@myshell/lib/text';
import { Flags } from '@myshell/sdk';
import { Snapshot } from '../../archive/snapshot.js';
import { DotfilesCommand } from '../../command.js';
import { status, type Status as Report } from '../../status.js';

export default class Status extends DotfilesCommand {
  static override summary = 'List what a push or a pull would carry';
  static override flags = { all: Flags.boolean({ char: 'a', summary: 'Also list what was added' }) };
  static override examples = ['myshell dotfiles status', 'myshell dotfiles status --json'];

  async run(): Promise<Report & { remote: string }> {
    const { flags } = await this.parse(Status);
    const report = await this.connected({ 'dry-run': true }, async ({ sync, remote }) => ({
      remote: sync.address.shown,
      ...status(sync, await Snapshot.read(sync, await remote.fetch())),
    }));
    if (flags.all) this.show(report.tracked.map((path) => ({ state: 'tracked', path })));
    this.show(report.files);
    if (report.files.length === 0) this.log(`In sync with ${printable(report.remote)}.`);
    return report;
  }
}
