import { withoutBlock } from '@myshell/lib/block';
import { dryRunFlag } from '@myshell/lib/flags';
import { Command } from '@myshell/sdk';
import { BLOCK } from '../../block.js';
import { CONFIG, readConfig, writeConfig } from '../../config-file.js';

export default class Off extends Command {
  static override summary = 'Stop sharing connections';
  static override description = `Takes the marked block out of ${CONFIG}. Open connections stay until they are idle.`;
  static override flags = { 'dry-run': dryRunFlag };
  static override examples = ['sshsock off'];

  async run(): Promise<void> {
    const { flags } = await this.parse(Off);
    const current = readConfig();
    const text = withoutBlock(current, BLOCK);
    if (text === current) this.log('Sharing is off already.');
    else if (flags['dry-run']) this.log(`Would take the block out of ${CONFIG}.`);
    else {
      writeConfig(text, false);
      this.log('Sharing is off. "sshsock close" ends the connections that are still open.');
    }
  }
}
