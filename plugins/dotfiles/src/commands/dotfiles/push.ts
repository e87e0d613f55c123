import { dryRunFlag } from '@myshell/lib/flags';
import { tildify } from '@myshell/lib/home';
import { printable } from '@myshell/lib/text';
import { Flags } from '@myshell/sdk';
import { DotfilesCommand, insecureFlag } from '../../command.js';
import { push, type Pushed } from '../../push/push.js';

export default class Push extends DotfilesCommand {
  static override summary = 'Send the config and the added files to the remote';
  static override flags = {
    force: Flags.boolean({ char: 'f', summary: "Make the remote this host's copy, and keep a backup of it" }),
    insecure: insecureFlag,
    'dry-run': dryRunFlag,
  };
  static override examples = ['pushcfg', 'pushcfg --dry-run'];

  async run(): Promise<Pushed & { remote: string }> {
    const { flags } = await this.parse(Push);
    const result = await this.connected(flags, async ({ sync, remote }) => ({
      remote: sync.address.shown,
      ...(await push(sync, remote, flags.force)),
    }));
    this.show(result.files);
    const verb = !result.pushed ? 'Nothing to push' : flags['dry-run'] ? 'Would push' : 'Pushed';
    this.log(`${verb} to ${printable(result.remote)}.`);
    if (result.backup) this.log(`What it held is in ${printable(tildify(result.backup))}.`);
    if (this.has('held'))
      this.advise('Move the secret into a *_local file, or run "myshell dotfiles add --force FILE".');
    if (this.has('conflict'))
      this.advise("Merge by hand and push again, or send this host's side with --force.");
    if (this.has('held', 'conflict')) process.exitCode = 1;
    return result;
  }
}
