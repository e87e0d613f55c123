import { interruptible } from '@myshell/lib/interrupt';
import { logChange, progressLines, repeatFlags, rounds, spanFlag, waitFor } from '@myshell/lib/net/repeat';
import { Args, Command, Flags } from '@myshell/sdk';
import type { Result } from '../check.js';
import { checkAll, type Round } from '../round.js';
import { settingsSchema } from '../settings.js';
import { expand } from '../targets.js';
import { lineWriter, waitingLine } from '../view.js';

export default class Servalive extends Command {
  static override summary = 'Tell whether servers answer';
  static override description = 'Checks every target at once. Exits 1 if any is down.';
  static override enableJsonFlag = true;
  static override strict = false;
  static override args = {
    target: Args.string({
      description: "A host, host:port, a URL, the name of a list, or dt's tag:NAME",
      required: true,
    }),
  };
  static override flags = {
    timeout: spanFlag('How long each target has to answer', 3000),
    'expiry-days': Flags.integer({
      summary: 'Warn of a certificate with fewer days left (default: 14)',
      helpValue: 'DAYS',
      min: 0,
    }),
    db: Flags.string({
      char: 'D',
      summary: "dt's host file, or an Ansible inventory (default: $DTOOLS_DB, else ~/.dtdb)",
      helpValue: 'FILE',
    }),
    ...repeatFlags,
  };
  static override examples = [
    'servalive nas db:5432 https://example.org/health',
    'servalive --wait --max-wait 2m db:5432 && ./migrate',
    'servalive tag:web:443 "db[1-3]:5432"',
    'servalive --watch production',
  ];

  async run(): Promise<Round | undefined> {
    const { argv, flags } = await this.parse(Servalive);
    const settings = await this.host.settings(settingsSchema);
    const entries = expand(argv as string[], new Map(Object.entries(settings.lists)));
    const targets =
      flags.db === undefined && entries.every((entry) => entry.kind !== 'pattern')
        ? entries
        : await (await import('../listed.js')).withListedHosts(entries, flags.db);
    const options = { timeout: flags.timeout, expiryDays: flags['expiry-days'] ?? settings.expiryDays };
    const lineOf = lineWriter(targets);
    const show = (result: Result): void => {
      if (!flags.quiet) this.log(lineOf(result));
    };

    return interruptible(async (signal) => {
      const check = (): Promise<Round> =>
        checkAll(targets, options, signal, flags.wait || flags.watch ? undefined : show);
      if (flags.watch) return this.watch(rounds(check, flags, signal), lineOf);

      const progress = progressLines();
      const round = await waitFor(check, flags, signal, (setback) => {
        if (!flags.quiet) progress(waitingLine(setback.targets));
      });
      if (flags.wait) round.targets.forEach(show);
      if (!round.ok) process.exitCode = 1;
      return round;
    });
  }

  private async watch(all: AsyncIterable<Round>, lineOf: (result: Result) => string): Promise<undefined> {
    let last: Result[] = [];
    for await (const { targets } of all) {
      const changed = targets.filter(
        ({ up, cause }, index) => up !== last[index]?.up || cause !== last[index].cause,
      );
      for (const result of changed) logChange(this.jsonEnabled() ? result : lineOf(result));
      last = targets;
    }
  }
}
