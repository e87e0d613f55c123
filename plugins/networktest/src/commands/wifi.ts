import { Command } from '@myshell/sdk';
import type { Link } from '../wireless/model.js';
import { readLinks } from '../wireless/sources.js';
import { renderLink } from '../wireless/view.js';

export default class Wifi extends Command {
  static override summary = 'Show what each wireless interface is connected to';
  static override enableJsonFlag = true;
  static override examples = ['wifi', 'wifi --json'];

  async run(): Promise<{ interfaces: Link[]; source: string }> {
    await this.parse(Wifi);
    const { found, source } = await readLinks();
    for (const link of found) this.log(renderLink(link));
    if (found.length === 0) {
      this.logToStderr(`No wireless interface, says ${source}.`);
      process.exitCode = 1;
    }
    return { interfaces: found, source };
  }
}
