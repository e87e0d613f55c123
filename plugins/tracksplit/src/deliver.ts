// Puts a track's pieces into the out folder: all of them, whole, or none.
import { closeSync, fsyncSync, lstatSync, mkdirSync, openSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fsPath } from '@myshell/lib/bytes';
import type { Journal } from '@myshell/lib/journal/journal';
import { Failure } from '@myshell/sdk';
import { cut } from './cut.js';
import type { Ffmpeg } from './ffmpeg.js';
import type { Job } from './plan.js';

export function assertFree(out: string, jobs: Job[]): void {
  for (const { file } of jobs.flatMap((job) => job.pieces)) {
    if (lstatSync(fsPath(join(out, file)), { throwIfNoEntry: false })) {
      throw new Failure(`${join(out, file)} exists, so nothing was cut. Choose another folder with --out.`);
    }
  }
}

/** `out` is absolute. */
export async function deliver(
  job: Job,
  { ffmpeg, journal, out }: { ffmpeg: Ffmpeg; journal: Journal; out: string },
  report: (text: string) => void,
): Promise<void> {
  const work = join(out, `.tracksplit-${process.pid}-${Math.random().toString(36).slice(2)}`);
  mkdirSync(fsPath(work));
  try {
    const made = await cut(ffmpeg, job, work, report);
    made.forEach(flush);
    const moves = job.pieces.map(({ file }, index) => ({ path: made[index] ?? '', to: join(out, file) }));
    const { skipped } = await journal.apply(
      'tracksplit',
      moves.map((move) => ({ type: 'rename', ...move })),
    );
    if (skipped.length > 0) throw new Failure(`Something else took the name of a piece in ${out}.`);
  } finally {
    rmSync(fsPath(work), { recursive: true, force: true });
  }
}

function flush(path: string): void {
  const descriptor = openSync(fsPath(path), 'r+');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
