import { codeOf } from '@myshell/lib/errors';
import { dryRunFlag } from '@myshell/lib/flags';
import { isAboutASecret } from '@myshell/lib/secrets';
import { Args, Flags } from '@myshell/sdk';
import { DotfilesCommand } from '../../command.js';
import { fetchAny, withConnection } from '../../connection.js';
import { checkPattern } from '../../forms/patterns.js';
import { View } from '../../forms/view.js';
import type { Line } from '../../report.js';
import { obtainKey } from '../../secrets/key.js';
import type { Site } from '../../sync.js';
import { add } from '../../track/add.js';

export default class Add extends DotfilesCommand {
  static override summary = 'Have files and folders travel with the next push';
  static override strict = false;
  static override args = {
    path: Args.string({ description: 'Files and folders below HOME', required: true }),
  };
  static override flags = {
    for: Flags.string({
      helpValue: 'PATTERN',
      summary: 'As the version for the hosts that match, or for os:NAME',
    }),
    template: Flags.boolean({
      allowNo: true,
      summary: 'As a Liquid template, of which each host gets its own result',
    }),
    encrypt: Flags.boolean({ allowNo: true, summary: 'Encrypted with age' }),
    force: Flags.boolean({ char: 'f', summary: 'Also the secrets among them, in clear text' }),
    'dry-run': dryRunFlag,
  };
  static override examples = [
    'myshell dotfiles add ~/.gitconfig ~/.vim',
    "myshell dotfiles add --for 'work-*' ~/.gitconfig",
    'myshell dotfiles add --encrypt ~/.netrc',
  ];

  async run(): Promise<{ files: Line[] }> {
    const { argv, flags } = await this.parse(Add);
    const options = { ...flags, for: flags.for === undefined ? undefined : checkPattern(flags.for) };
    await this.atSite(flags, async (site, { remote }) => {
      const { lines, refused, warnings } = await add(site, argv as string[], options);
      this.show(lines);
      for (const warning of warnings) this.advise(warning);
      if (refused) process.exitCode = 1;
      if (flags.encrypt && !site.dryRun && !(await getKey(site, remote ?? site.state.remote)))
        this.advise('The next push needs the passphrase: typed, or in MYSHELL_PASSPHRASE.');
    });
    if (this.lines.some(({ state, reason }) => state === 'behind' && isAboutASecret(reason)))
      this.advise('Secrets travel only with --encrypt, or with --force in clear text.');
    return { files: this.lines };
  }
}

// A new passphrase must not be chosen where the remote has one already.
async function getKey(site: Site, own: string | undefined): Promise<boolean> {
  if (site.keyring.ids().length > 0) return true;
  if (own === undefined) return (await site.keyring.create()) !== undefined;
  try {
    return await withConnection(site, { own }, async (connection) => {
      const { sync } = connection;
      return obtainKey(sync, await View.open(sync, await fetchAny(connection)));
    });
  } catch (error) {
    // The remote is out of reach. The push will ask, and say what is wrong.
    if (codeOf(error)?.startsWith('MYSHELL_')) return false;
    throw error;
  }
}
