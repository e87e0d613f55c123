import { printable } from '@myshell/lib/text';
import { Args, Flags } from '@myshell/sdk';
import { DotfilesCommand, insecureFlag } from '../../command.js';
import { saveRemote } from '../../config.js';
import { acceptRisk } from '../../connection.js';
import { parseAddress } from '../../remotes/address.js';

export default class Init extends DotfilesCommand {
  static override summary = 'Set the remote that pushcfg and pullcfg use';
  static override args = {
    remote: Args.string({
      description: 'A folder, user@host:path, an HTTP(S) or FTP URL, git+URL or URL.git',
      required: true,
    }),
  };
  static override flags = {
    local: Flags.boolean({ summary: 'Set it for this host only' }),
    insecure: insecureFlag,
  };
  static override examples = [
    'myshell dotfiles init me@example.org:dotfiles',
    'myshell dotfiles init git@example.org:me/dotfiles.git',
  ];

  async run(): Promise<{ remote: string }> {
    const { args, flags } = await this.parse(Init);
    const address = parseAddress(args.remote);
    await this.atSite({ 'dry-run': false }, async ({ state }) => {
      acceptRisk(address, state.with(address.key), flags.insecure);
      await saveRemote(this.host, address, flags.local);
      state.remote = address.spelled;
      state.save();
    });
    this.log(
      `The remote is ${printable(address.shown)}. Run pushcfg to fill it, or pullcfg to take what it has.`,
    );
    return { remote: address.shown };
  }
}
