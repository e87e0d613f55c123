import { parseAge } from '@myshell/lib/duration';
import { dryRunFlag } from '@myshell/lib/flags';
import { Flags } from '@myshell/sdk';
import { DotfilesCommand } from '../../command.js';
import { type Clutter, thin } from '../../history/thin.js';
import { lstat } from '../../local/look.js';

/** `myshell clean` runs this. */
export default class Clean extends DotfilesCommand {
  static override hidden = true;
  static override summary = 'Thin the history';
  static override flags = {
    older: Flags.string({ helpValue: 'DURATION', required: true, summary: 'Only what is older than this' }),
    'only-copies': Flags.boolean({ summary: 'Also what exists nowhere else' }),
    'dry-run': dryRunFlag,
  };

  async run(): Promise<Clutter[]> {
    const { flags } = await this.parse(Clean);
    const before = Date.now() - parseAge(flags.older);
    if (!lstat(this.host.dirs.state)) return [];
    const found = await this.atSite(flags, (site) => thin(site, before, flags['only-copies']));
    for (const { what } of found) this.log(what);
    return found;
  }
}
