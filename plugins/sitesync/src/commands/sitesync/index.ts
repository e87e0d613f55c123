import { dryRunFlag, yesFlag } from '@myshell/lib/flags';
import { sshFlags, sshOptions } from '@myshell/lib/ssh-config';
import { printable } from '@myshell/lib/text';
import { Args, Command, Failure, Flags, UsageError } from '@myshell/sdk';
import { changeLines, tally } from '../../describe.js';
import type { Change } from '../../itemized.js';
import { openShell } from '../../shell.js';
import { chooseSite, settingsSchema } from '../../sites.js';
import { sync } from '../../sync.js';

const DIRECTIONS = ['up', 'down'] as const;

interface Summary {
  site: string;
  direction: 'up' | 'down' | 'undo';
  dryRun: boolean;
  changes: Change[];
  error: string | null;
}

export default class Sitesync extends Command {
  static override summary = 'Back up or deploy a website with rsync';
  static override description = 'With no direction it opens a shell in the remote folder.';
  static override enableJsonFlag = true;
  static override suggestions = [...DIRECTIONS];
  static override args = {
    site: Args.string({ description: 'By default the only site, or the one whose folder you are in' }),
    direction: Args.string({ description: 'Deploy, or back up', options: [...DIRECTIONS] }),
  };
  static override flags = {
    delete: Flags.boolean({ summary: 'Delete what the source lacks, after showing it and asking' }),
    backup: Flags.boolean({ summary: 'Keep what is replaced, for --undo', default: true, allowNo: true }),
    undo: Flags.boolean({ summary: "Take back the site's last transfer", exclusive: ['delete'] }),
    'dry-run': { ...dryRunFlag, default: false },
    yes: yesFlag,
    ...sshFlags,
  };
  static override examples = ['sitesync blog down', 'sitesync blog up --delete', 'sitesync blog'];

  async run(): Promise<Summary | undefined> {
    const { args, flags } = await this.parse(Sitesync);
    const typed = DIRECTIONS.find((word) => word === (args.direction ?? args.site));
    const { sites } = await this.host.settings(settingsSchema);
    const site = chooseSite(sites, typed && !args.direction ? undefined : args.site);
    if (typed && flags.undo)
      throw new UsageError('--undo takes no direction: it takes back the last transfer.');
    const direction = flags.undo ? 'undo' : typed;
    if (!direction) {
      if (flags.delete || flags['dry-run'] || flags.json)
        throw new UsageError('Expected a direction: up or down.');
      process.exitCode = await openShell(site, sshOptions(flags));
      return undefined;
    }

    const synced = await sync(direction, {
      site,
      ssh: flags,
      stateDir: this.host.dirs.state,
      wishes: flags,
    });
    if (!synced) return undefined;
    const { changes, problem } = synced;
    const dryRun = flags['dry-run'];
    if (changes.length > 0) this.log(changeLines(changes).join('\n'));
    if (changes.length > 0 || !problem)
      this.log(`${printable(site.name)} ${direction}${dryRun ? ' (dry run)' : ''}: ${tally(changes)}`);
    if (problem && !flags.json) throw new Failure(problem);
    if (problem) process.exitCode = 1;
    return { site: site.name, direction, dryRun, changes, error: problem ?? null };
  }
}
