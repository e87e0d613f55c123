import { dryRunFlag } from '@myshell/lib/flags';
import { tildify } from '@myshell/lib/home';
import { Args, Failure, Flags, UsageError } from '@myshell/sdk';
import { DotfilesCommand } from '../../command.js';
import { fetchFilled } from '../../connection.js';
import { View } from '../../forms/view.js';
import { type Line, lineOf } from '../../report.js';
import { copiesFor, openConflicts } from '../../resolve/conflicts.js';
import { type Copies, openMergeTool } from '../../resolve/copies.js';
import { resolve } from '../../resolve/resolve.js';
import type { Sync } from '../../sync.js';
import { nameFor } from '../../track/names.js';

const CHOICES = ['mine', 'theirs', 'merged'] as const;

export default class Resolve extends DotfilesCommand {
  static override summary = 'End a conflict: merge it in your merge tool, or pick a side';
  static override strict = false;
  static override args = {
    path: Args.string({ description: 'Files in conflict, or their folders', required: true }),
  };
  static override flags = {
    mine: Flags.boolean({
      summary: "Keep this host's side, which the next push sends",
      exclusive: ['theirs', 'merged'],
    }),
    theirs: Flags.boolean({
      summary: "Take the remote's side, and keep yours in the history",
      exclusive: ['merged'],
    }),
    merged: Flags.boolean({ summary: 'Take the merge that you have made, in the file or in its copy' }),
    'dry-run': dryRunFlag,
  };
  static override examples = [
    'myshell dotfiles resolve ~/.gitconfig',
    'myshell dotfiles resolve ~/.vim --theirs',
  ];

  async run(): Promise<{ files: Line[] }> {
    const { argv, flags } = await this.parse(Resolve);
    const choice = CHOICES.find((each) => flags[each]) ?? 'tool';
    if (choice === 'tool' && flags['dry-run'])
      throw new UsageError('--dry-run goes with --mine, --theirs or --merged.');
    const atPaths = <T>(work: (sync: Sync, view: View, names: string[]) => Promise<T>): Promise<T> =>
      this.connected(flags, async (connection) => {
        const { sync } = connection;
        const names = (argv as string[]).map((path) => nameFor(sync.places, path));
        return work(sync, await View.open(sync, await fetchFilled(connection)), names);
      });

    // No lock is held while the tool is open. A side that changes meanwhile makes the copy count for nothing.
    for (const copies of choice === 'tool' ? await atPaths(prepare) : [])
      if (!(await openMergeTool(copies)))
        throw new Failure(
          `The merge tool failed, so nothing was changed. The copy is ${tildify(copies.file)}.`,
        );
    this.show(await atPaths((sync, view, names) => resolve(sync, view, names, choice)));
    if (this.has('failed')) process.exitCode = 1;
    this.reportConflicts();
    return { files: this.lines };
  }
}

async function prepare(sync: Sync, view: View, names: string[]): Promise<Copies[]> {
  const all = [];
  for (const item of await openConflicts(sync, view, names)) {
    const copies = await copiesFor(sync, view, item);
    if (!copies)
      throw new Failure(
        `${tildify(lineOf(sync.places, '', item.name).path)} is not text on both sides. Pass --mine or --theirs.`,
      );
    all.push(copies);
  }
  return all;
}
