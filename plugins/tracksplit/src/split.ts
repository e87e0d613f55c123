// One run, from tracks to pieces. A track that fails stops no other.
import { accessSync, constants, mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { realPath } from '@myshell/lib/arguments';
import { fsPath } from '@myshell/lib/bytes';
import { messageOf } from '@myshell/lib/errors';
import { Journal } from '@myshell/lib/journal/journal';
import { printable } from '@myshell/lib/text';
import pLimit from 'p-limit';
import { assertFree, deliver } from './deliver.js';
import { Ffmpeg } from './ffmpeg.js';
import { assertComplete, Bin } from './originals.js';
import { type Job, plan } from './plan.js';
import type { Source } from './select.js';
import { survey, type Wishes } from './survey.js';

const TRACKS_AT_ONCE = Math.min(availableParallelism(), 4);

export interface Options extends Wishes {
  out: string;
  state: string;
  delete: boolean;
  dryRun: boolean;
}

interface Watcher {
  signal: AbortSignal;
  onProgress: (text: string) => void;
  onFailure: (message: string) => void;
}

export interface SplitResult {
  /** The tracks that were cut. */
  jobs: Job[];
  /** The paths of those that were then deleted. */
  deleted: string[];
}

export async function split(sources: Source[], options: Options, watcher: Watcher): Promise<SplitResult> {
  const ffmpeg = new Ffmpeg(watcher.signal);
  try {
    const planned = plan(
      await each('Reading', sources, watcher, (source) => survey(ffmpeg, source, options)),
    );
    assertFree(options.out, planned);
    if (options.dryRun || planned.length === 0) {
      const doomed = planned.filter(({ audio }) => options.delete && !audio.hasMore);
      return { jobs: planned, deleted: doomed.map(({ path }) => path) };
    }

    const journal = new Journal(join(options.state, 'pieces'));
    mkdirSync(fsPath(options.out), { recursive: true });
    accessSync(fsPath(options.out), constants.W_OK);
    const out = realPath(options.out);
    const jobs = await each('Cutting', planned, watcher, async (job, report) => {
      await deliver(job, { ffmpeg, journal, out }, report);
      return job;
    });
    if (!options.delete) return { jobs, deleted: [] };

    const complete = await each('Checking', jobs, watcher, async (job) => {
      await assertComplete(ffmpeg, job, out);
      return job.path;
    });
    return { jobs, deleted: await new Bin(options.state).take(complete) };
  } finally {
    ffmpeg.close();
  }
}

/** Does some work for each track, and gives the results of those that went well. */
async function each<T extends Source, R>(
  verb: string,
  tracks: T[],
  { signal, onProgress, onFailure }: Watcher,
  work: (track: T, report: (detail: string) => void) => Promise<R>,
): Promise<R[]> {
  const results = await pLimit(TRACKS_AT_ONCE).map(tracks, async (track, index) => {
    const doing = `${verb} ${index + 1} of ${tracks.length}: ${printable(track.name)}`;
    try {
      signal.throwIfAborted();
      onProgress(doing);
      return [await work(track, (detail) => onProgress(`${doing}, ${detail}`))];
    } catch (error) {
      if (!signal.aborted) onFailure(`${track.name}: ${messageOf(error)}`);
      return [];
    }
  });
  signal.throwIfAborted();
  return results.flat();
}
