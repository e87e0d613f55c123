import { join } from 'node:path';
import { trueArguments } from '@myshell/lib/arguments';
import { parseDuration } from '@myshell/lib/duration';
import { dryRunFlag } from '@myshell/lib/flags';
import { interruptible } from '@myshell/lib/interrupt';
import { withProgress } from '@myshell/lib/progress';
import { counted, printable } from '@myshell/lib/text';
import { Args, Command, Flags, UsageError } from '@myshell/sdk';
import { Bin } from '../originals.js';
import type { Job } from '../plan.js';
import { select, type Source } from '../select.js';
import { type Options, type SplitResult, split } from '../split.js';
import { DEFAULT_MINUTES } from '../survey.js';

const FEWEST_MINUTES = 0.01;

interface Result {
  file: string;
  length: number;
  deleted: boolean;
  pieces: { file: string; title: string; track: number; start: number; length: number }[];
}

export default class Tracksplit extends Command {
  static override summary = 'Cut long audio tracks into pieces, without re-encoding';
  static override description = `MINUTES is the length of a piece, such as 2.5 or 90s; by default ${DEFAULT_MINUTES}.`;
  static override usage = 'tracksplit [MINUTES] [FILE...] [FLAGS]';
  static override enableJsonFlag = true;
  static override strict = false;
  static override args = {
    file: Args.string({
      description: 'Tracks, or folders of tracks; by default the tracks here',
    }),
  };
  static override flags = {
    out: Flags.string({
      char: 'o',
      summary: 'The folder for the pieces',
      helpValue: 'DIR',
      default: 'split',
    }),
    chapters: Flags.boolean({ summary: 'Cut at chapter marks; with MINUTES, within chapters too' }),
    'at-silence': Flags.boolean({ summary: 'Move each cut to the nearest pause' }),
    delete: Flags.boolean({ summary: 'Remove each original once its pieces add up to its length' }),
    'dry-run': dryRunFlag,
    undo: Flags.boolean({ summary: 'Bring back what the last --delete removed', exclusive: ['delete'] }),
  };
  static override examples = [
    'tracksplit',
    'tracksplit 2.5 *.mp3 --at-silence --out /media/player/book',
    'tracksplit --chapters book.m4b',
  ];

  async run(): Promise<Result[] | { restored: string[] } | undefined> {
    const { argv, flags } = await this.parse(Tracksplit, trueArguments(this.argv));
    const { out, chapters, 'at-silence': atSilence, 'dry-run': dryRun } = flags;
    if (flags.undo && argv.length > 0) throw new UsageError('--undo takes no MINUTES or FILE.');
    if (flags.undo) return this.undo(dryRun);
    if (!out) throw new UsageError('--out needs the name of a folder.');

    const { minutes, files } = splitOperands(argv as string[]);
    const sources = select(files);
    const { state } = this.host.dirs;
    const done = await watched(sources, {
      minutes,
      chapters,
      atSilence,
      out,
      state,
      delete: flags.delete,
      dryRun,
    });
    if (!done) return undefined;

    const results = done.jobs.map((job) => resultOf(job, out, done.deleted.includes(job.path)));
    for (const { file } of results.flatMap(({ pieces }) => pieces)) this.log(printable(file));
    for (const { name, audio } of done.jobs) {
      if (chapters && audio.chapters.length === 0)
        note(`${name} has no chapter marks, so it is cut by time.`);
    }
    const tracks = counted(done.deleted.length, 'track');
    if (done.deleted.length === 0) return results;
    note(dryRun ? `Would delete ${tracks}.` : `Deleted ${tracks}. --undo works until the next --delete.`);
    return results;
  }

  private async undo(dryRun: boolean): Promise<{ restored: string[] }> {
    const { restored, skipped } = await new Bin(this.host.dirs.state).restore(dryRun);
    for (const path of restored) this.log(printable(path));
    for (const path of skipped) fail(`${path} was not brought back: another file has its name.`);
    return { restored };
  }
}

async function watched(sources: Source[], options: Options): Promise<SplitResult | undefined> {
  const failures: string[] = [];
  const onFailure = (message: string): void => void failures.push(message);
  try {
    return await interruptible((signal) =>
      withProgress(`Splitting ${counted(sources.length, 'track')}`, (onProgress) =>
        split(sources, options, { signal, onProgress, onFailure }),
      ),
    );
  } finally {
    failures.forEach(fail);
  }
}

function splitOperands(operands: string[]): { minutes?: number; files: string[] } {
  const [first = '', ...files] = operands;
  const [, amount, unit = 'm'] = /^(\d+[.,]?\d*|[.,]\d+)(s|m|h)?$/.exec(first) ?? [];
  if (amount === undefined) return { files: operands };
  const minutes = parseDuration(amount.replace(',', '.') + unit) / 60_000;
  if (minutes < FEWEST_MINUTES)
    throw new UsageError(`Expected MINUTES of at least ${FEWEST_MINUTES}, but got ${first}.`);
  return { minutes, files };
}

function resultOf({ name, audio, pieces }: Job, out: string, deleted: boolean): Result {
  const rounded = (seconds: number): number => Number(seconds.toFixed(3));
  return {
    file: name,
    length: rounded(audio.length),
    deleted,
    pieces: pieces.map(({ file, title, number, start, end }) => ({
      file: join(out, file),
      title,
      track: number,
      start: rounded(start),
      length: rounded(end - start),
    })),
  };
}

function note(message: string): void {
  process.stderr.write(`tracksplit: ${printable(message)}\n`);
}

function fail(message: string): void {
  note(message);
  process.exitCode ??= 1;
}
