import { interruptible } from '@myshell/lib/interrupt';
import { spanFlag } from '@myshell/lib/net/repeat';
import { printable } from '@myshell/lib/text';
import { Command } from '@myshell/sdk';
import { survey } from '../local/survey.js';
import { render, type Report } from '../local/view.js';

export default class Havenet extends Command {
  static override summary = 'Show interfaces, networks, gateways and name servers';
  static override enableJsonFlag = true;
  static override flags = { timeout: spanFlag('How long a gateway has to answer', 1500) };
  static override examples = ['havenet', 'havenet --json'];

  async run(): Promise<Report | undefined> {
    const { flags } = await this.parse(Havenet);
    return interruptible(async (signal) => {
      const report = await survey(flags.timeout, signal);
      signal.throwIfAborted();
      this.log(render(report).join('\n'));
      for (const note of report.notes) this.logToStderr(printable(note));
      return report;
    });
  }
}
