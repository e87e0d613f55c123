import { dryRunFlag } from '@myshell/lib/flags';
import { tildify } from '@myshell/lib/home';
import { isAboutASecret } from '@myshell/lib/secrets';
import { printable } from '@myshell/lib/text';
import { Flags } from '@myshell/sdk';
import { DotfilesCommand, insecureFlag } from '../../command.js';
import { BROKEN_TEMPLATE, NO_PASSPHRASE } from '../../push/plan.js';
import { push, type Pushed } from '../../push/push.js';

export default class Push extends DotfilesCommand {
  static override summary = 'Send the config and the added files to the remote';
  static override flags = {
    message: Flags.string({ char: 'm', summary: 'What "myshell dotfiles log" is to say of this push' }),
    force: Flags.boolean({ char: 'f', summary: "Make the remote this host's copy, and keep a backup of it" }),
    insecure: insecureFlag,
    'dry-run': dryRunFlag,
  };
  static override examples = ['pushcfg', "pushcfg -m 'Use the new proxy'", 'pushcfg --dry-run'];

  async run(): Promise<Pushed & { remote: string }> {
    const { flags } = await this.parse(Push);
    const result = await this.connected(flags, async ({ sync, remote }) => ({
      remote: sync.address.shown,
      ...(await push(sync, remote, flags)),
    }));
    this.show(result.files);
    const verb = !result.pushed ? 'Nothing to push' : flags['dry-run'] ? 'Would push' : 'Pushed';
    this.log(`${verb} to ${printable(result.remote)}.`);
    if (result.backup) this.log(`What it held is in ${printable(tildify(result.backup))}.`);
    for (const warning of result.warnings) this.advise(warning);

    const held = this.lines.filter(({ state }) => state === 'held').map(({ reason = '' }) => reason);
    if (held.some(isAboutASecret))
      this.advise('Move the secret into a *_local file, or run "myshell dotfiles add --encrypt FILE".');
    if (held.some((reason) => reason.endsWith(NO_PASSPHRASE)))
      this.advise('Push on a terminal, or set MYSHELL_PASSPHRASE.');
    if (held.some((reason) => reason.endsWith(BROKEN_TEMPLATE)))
      this.advise('Mend the template with "myshell dotfiles edit FILE".');
    if (this.has('edited'))
      this.advise(`To change it for all hosts, run "myshell dotfiles edit ${this.first('edited')}".`);
    if (held.length > 0) process.exitCode = 1;
    this.reportConflicts();
    return result;
  }
}
