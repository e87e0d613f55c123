import { withoutBlock } from '@myshell/lib/block';
import { dryRunFlag } from '@myshell/lib/flags';
import { makePrivateFolder } from '@myshell/lib/ssh-master';
import { Command, Failure } from '@myshell/sdk';
import { BLOCK, socketDir } from '../../block.js';
import { CONFIG, readConfig, writeConfig } from '../../config-file.js';
import { tryBlock } from '../../trial.js';

export default class On extends Command {
  static override summary = 'Share connections from now on';
  static override description = `Adds one marked block to the end of ${CONFIG}, where it overrides none of your settings.`;
  static override flags = { 'dry-run': dryRunFlag };
  static override examples = ['sshsock on', 'sshsock on --dry-run'];

  async run(): Promise<void> {
    const { flags } = await this.parse(On);
    if (!makePrivateFolder(socketDir()))
      throw new Failure(`${socketDir()} is not a folder of yours, so it cannot hold the sockets.`);
    const current = readConfig();
    const base = withoutBlock(current, BLOCK);
    const { text, own } = await tryBlock(base);
    if (text === current) this.log('Sharing is on already.');
    else if (flags['dry-run'])
      this.log(`Would put this at the end of ${CONFIG}:\n${text.slice(base.length).trim()}`);
    else {
      writeConfig(text, current === '');
      this.log(`Sharing is on, by a block at the end of ${CONFIG}.`);
    }
    if (own.length > 0) this.log(`Your own settings decide for: ${own.join(', ')}`);
  }
}
