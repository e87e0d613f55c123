// Deleting the tracks that were cut, and bringing them back.
import { rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Journal } from '@myshell/lib/journal/journal';
import { withLock } from '@myshell/lib/lock';
import { Failure } from '@myshell/sdk';
import pLimit from 'p-limit';
import type { Ffmpeg } from './ffmpeg.js';
import type { Job } from './plan.js';
import { probe } from './probe.js';

// Containers round, and a decoder drops a few milliseconds at the start of each piece.
const SLACK_A_PIECE = 0.1;

/** Reads the finished pieces again, and throws unless they hold all of the track. */
export async function assertComplete(ffmpeg: Ffmpeg, { audio, pieces }: Job, out: string): Promise<void> {
  if (audio.hasMore) throw new Failure('It was not deleted: it also holds video or a second sound track.');
  const made = await pLimit(availableParallelism()).map(pieces, ({ file }) => probe(ffmpeg, join(out, file)));
  const length = made.reduce((sum, piece) => sum + piece.length, 0);
  const packets = made.reduce((sum, piece) => sum + piece.packets, 0);
  if (!(Math.abs(length - audio.statedLength) <= SLACK_A_PIECE * pieces.length)) {
    const [got, wanted] = [length.toFixed(1), audio.statedLength.toFixed(1)];
    throw new Failure(`It was not deleted: its pieces add up to ${got} of its ${wanted} seconds.`);
  }
  if (packets !== audio.packets) {
    throw new Failure(`It was not deleted: its pieces hold ${packets} of its ${audio.packets} packets.`);
  }
}

/** Holds the tracks of the last deletion only: they are large, and were deleted to make room. */
export class Bin {
  private readonly dir: string;
  private readonly journal: Journal;

  constructor(private readonly state: string) {
    this.dir = join(state, 'deleted');
    this.journal = new Journal(this.dir);
  }

  /** Deletes tracks, and gives the paths of those that went. */
  async take(paths: string[]): Promise<string[]> {
    if (paths.length === 0) return [];
    return withLock(join(this.state, 'lock'), async () => {
      // This also refuses a bin from a newer release.
      await this.journal.recover();
      rmSync(this.dir, { recursive: true, force: true });
      const { skipped } = await this.journal.apply(
        'tracksplit --delete',
        paths.map((path) => ({ type: 'remove', path })),
      );
      return paths.filter((path) => !skipped.includes(path));
    });
  }

  async restore(dryRun: boolean): Promise<{ restored: string[]; skipped: string[] }> {
    const last = this.journal.last();
    if (!last) throw new Failure('There is no deleted track to bring back.');
    const outcome = dryRun ? undefined : await withLock(join(this.state, 'lock'), () => this.journal.undo());
    const skipped = outcome?.skipped ?? [];
    return {
      restored: last.steps.map(({ path }) => path).filter((path) => !skipped.includes(path)),
      skipped,
    };
  }
}
