import { printable } from '@myshell/lib/text';
import { Flags } from '@myshell/sdk';
import { DotfilesCommand } from '../../command.js';
import { fetchAny } from '../../connection.js';
import type { Line } from '../../report.js';
import { status } from '../../status.js';

export default class Status extends DotfilesCommand {
  static override summary = 'List what a push or a pull would carry';
  static override flags = { all: Flags.boolean({ char: 'a', summary: 'Also list what was added' }) };
  static override examples = ['myshell dotfiles status', 'myshell dotfiles status --json'];

  async run(): Promise<{ remote: string; tracked: string[]; files: Line[] }> {
    const { flags } = await this.parse(Status);
    const report = await this.connected({ 'dry-run': true }, async (connection) => ({
      remote: connection.sync.address.shown,
      ...(await status(connection.sync, await fetchAny(connection))),
    }));
    if (flags.all) this.show(report.tracked);
    this.show(report.files);
    if (report.files.length === 0) this.log(`In sync with ${printable(report.remote)}.`);
    return { ...report, tracked: report.tracked.map(({ path }) => path) };
  }
}
