import { withProgress } from '@myshell/lib/progress';
import { printable } from '@myshell/lib/text';
import { Command } from '@myshell/sdk';
import type { AccessPoint } from '../wireless/model.js';
import { readAccessPoints } from '../wireless/sources.js';
import { renderAccessPoints } from '../wireless/view.js';

export default class Wifiscan extends Command {
  static override summary = 'List Wi-Fi access points, strongest first';
  static override enableJsonFlag = true;
  static override examples = ['wifiscan', 'wifiscan --json'];

  async run(): Promise<{ networks: AccessPoint[]; source: string; notes: string[] }> {
    await this.parse(Wifiscan);
    const { found, source, notes } = await (process.stderr.isTTY
      ? withProgress('Scanning', readAccessPoints)
      : readAccessPoints());
    if (found.length > 0) this.log(renderAccessPoints(found).join('\n'));
    else {
      this.logToStderr('No access point found. "wifi" shows whether there is a wireless interface.');
      process.exitCode = 1;
    }
    for (const note of notes) process.stderr.write(`${printable(note)}\n`);
    return { networks: found, source, notes };
  }
}
