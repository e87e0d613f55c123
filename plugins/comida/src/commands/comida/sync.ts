import { setMaxListeners } from 'node:events';
import { dryRunFlag } from '@myshell/lib/flags';
import { interruptible } from '@myshell/lib/interrupt';
import { runTasks, type Task } from '@myshell/lib/progress';
import { Args, Command, Flags } from '@myshell/sdk';
import { loadSettings, parsePercent, select } from '../../settings.js';
import { type SyncResult, Sync } from '../../sync/sync.js';
import { tell, warn } from '../../tell.js';
import { describeProgress, NO_MIRRORS } from '../../words.js';

export default class SyncCommand extends Command {
  static override summary = 'Bring mirrors in step with their sources';
  static override enableJsonFlag = true;
  static override strict = false;
  static override args = { name: Args.string({ description: 'The mirrors to sync; all by default' }) };
  static override flags = {
    jobs: Flags.integer({ char: 'j', summary: 'Mirrors at a time', helpValue: 'N', min: 1 }),
    'max-delete': Flags.string({
      summary: 'The share of its files that this sync may delete',
      helpValue: 'PERCENT',
    }),
    'dry-run': dryRunFlag,
  };
  static override examples = [
    'comida sync',
    'comida sync alpine --dry-run',
    'comida sync alpine --max-delete 80',
  ];

  async run(): Promise<{ runs: SyncResult[] }> {
    const { argv, flags } = await this.parse(SyncCommand);
    const share = flags['max-delete'] === undefined ? {} : { maxDelete: parsePercent(flags['max-delete']) };
    const { jobs, mirrors } = await loadSettings(this.host);
    const chosen = select(mirrors, argv as string[]);
    if (chosen.length === 0) warn(NO_MIRRORS);

    const runs: SyncResult[] = [];
    await interruptible((signal) => {
      setMaxListeners(0, signal);
      const options = { dirs: this.host.dirs, all: mirrors, signal, dryRun: flags['dry-run'] };
      const tasks = chosen.map((mirror): Task<void> => ({
        title: mirror.name,
        run: async (report) => {
          signal.throwIfAborted();
          const sync = new Sync(
            { ...mirror, ...share },
            { ...options, onProgress: (now) => report(describeProgress(now)) },
          );
          const outcome = await sync.run();
          runs.push(outcome);
          if (outcome.result === 'ok') return;
          process.exitCode = Math.max(sync.failureStatus, Number(process.exitCode ?? 0));
          throw new Error(outcome.result);
        },
      }));
      return runTasks(tasks, flags.jobs ?? jobs);
    });
    const inOrder = chosen.flatMap(({ name }) => runs.filter((run) => run.name === name));
    for (const outcome of inOrder) tell(outcome, (line) => this.log(line));
    return { runs: inOrder };
  }
}
