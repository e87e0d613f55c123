import { interruptible } from '@myshell/lib/interrupt';
import { logChange, progressLines, repeatFlags, rounds, spanFlag, waitFor } from '@myshell/lib/net/repeat';
import { printable } from '@myshell/lib/text';
import { Command } from '@myshell/sdk';
import { gather } from '../diagnosis/evidence.js';
import { judge, type Verdict } from '../diagnosis/verdict.js';
import { failure, render, summary } from '../diagnosis/view.js';
import { settingsSchema } from '../settings.js';

export default class Haveinet extends Command {
  static override summary = 'Name the first broken step between this machine and the web';
  static override description =
    'Checks link, address, gateway, internet, dns and web, all at once. Exits 1 if one fails.';
  static override enableJsonFlag = true;
  static override flags = { timeout: spanFlag('How long the probes may take', 2000), ...repeatFlags };
  static override examples = ['haveinet', 'haveinet --wait -q && git push', 'haveinet --watch'];

  async run(): Promise<Verdict | undefined> {
    const { flags } = await this.parse(Haveinet);
    const { targets } = await this.host.settings(settingsSchema);
    return interruptible(async (signal) => {
      const check = async (): Promise<Verdict> => judge(await gather(targets, flags.timeout, signal));
      if (flags.watch) return this.watch(rounds(check, flags, signal));

      const progress = progressLines();
      const verdict = await waitFor(check, flags, signal, (setback) => {
        if (!flags.quiet)
          progress(`Waiting for ${setback.failed ?? ''}: ${printable(failure(setback)?.detail ?? '')}`);
      });
      if (!flags.quiet) this.log(render(verdict).join('\n'));
      if (!verdict.ok) process.exitCode = 1;
      return verdict;
    });
  }

  private async watch(verdicts: AsyncIterable<Verdict>): Promise<undefined> {
    let last: string | undefined;
    for await (const verdict of verdicts) {
      const state = `${verdict.failed ?? ''} ${failure(verdict)?.portal ? 'portal' : ''}`;
      if (state !== last) logChange(this.jsonEnabled() ? verdict : summary(verdict));
      last = state;
    }
  }
}
