import { Args, Command, Failure, UsageError } from '@myshell/sdk';
import { Journal, type JournalResult, realPath, trueArguments } from '@myshell/sdk/files';
import { dryRunFlag, undoFlag } from '@myshell/sdk/flags';
import { interruptible } from '@myshell/sdk/programs';
import { counted, printable } from '@myshell/sdk/terminal';
import { splitFlags, splitOperands } from '../operands.js';
import { type Obstacle, plan, type Rename } from '../plan.js';
import { select } from '../select.js';

const OBSTACLES_SHOWN = 10;

export default class Renseq extends Command {
  static override summary = 'Pad the numbers in file names so that they sort';
  static override description = 'WIDTH is the digits in every number; by default just enough to sort.';
  static override usage = 'renseq [WIDTH] [FILE...] [FLAGS]';
  static override enableJsonFlag = true;
  static override strict = false;
  static override args = {
    file: Args.string({
      description: 'What to rename; by default the names here. DIR/ is the names in DIR',
    }),
  };
  static override flags = { 'dry-run': dryRunFlag, undo: undoFlag };
  static override examples = ['renseq', 'renseq 3 *.jpg --dry-run', 'renseq scans/', 'renseq --undo'];

  private here = '';

  async run(): Promise<Rename[]> {
    const typed = trueArguments(this.argv);
    const { options, operands } = splitFlags(typed);
    const { flags } = await this.parse(Renseq, options);
    if (flags.undo && operands.length > 0) throw new UsageError('--undo takes no WIDTH or FILE.');
    const { width, files } = splitOperands(operands, typed);
    const journal = new Journal(this.host.dirs.state);
    this.here = `${realPath('.')}/`;

    if (!flags['dry-run'] && !flags.undo) await journal.recover();
    const planned = flags.undo ? reverseOfLast(journal) : this.plan(files, width);
    const apply = (): Promise<JournalResult | undefined> =>
      flags.undo
        ? journal.undo()
        : journal.apply(
            'renseq',
            planned.map(({ from, to }) => ({ type: 'rename', path: from, to })),
          );
    // Ctrl-C waits for the last rename, so that no folder is left half done.
    const outcome = flags['dry-run'] ? undefined : await interruptible(apply);
    return this.show(planned, new Set(outcome?.skipped));
  }

  private plan(files: string[], width?: number): Rename[] {
    const { renames, obstacles } = plan(select(files), width);
    if (obstacles.length === 0) return renames;
    const lines = obstacles.slice(0, OBSTACLES_SHOWN).map((obstacle) => this.describe(obstacle));
    const summary = `Nothing was renamed, because of ${counted(obstacles.length, 'name')}:`;
    throw new Failure([summary, ...lines].join('\n  '));
  }

  private describe({ from, to, reason }: Obstacle): string {
    return printable(`${this.short(from)} would become ${this.short(to)}, ${reason}`);
  }

  private show(planned: Rename[], skipped: Set<string>): Rename[] {
    const made = planned
      .filter(({ from }) => !skipped.has(from))
      .map(({ from, to }) => ({ from: this.short(from), to: this.short(to) }));
    if (planned.length === 0) this.logToStderr('Nothing to rename.');
    if (made.length > 0) this.log(made.map(({ from, to }) => printable(`${from} -> ${to}`)).join('\n'));
    for (const path of skipped) {
      process.stderr.write(`renseq: ${printable(this.short(path))} is gone, or its other name is taken.\n`);
      process.exitCode = 1;
    }
    return made;
  }

  private short(path: string): string {
    return path.startsWith(this.here) ? path.slice(this.here.length) : path;
  }
}

function reverseOfLast(journal: Journal): Rename[] {
  const last = journal.last();
  if (!last) throw new Failure('There is no run to undo.');
  return last.steps.flatMap((step) => ('to' in step ? [{ from: step.to, to: step.path }] : [])).reverse();
}
