import type { Ffmpeg } from './ffmpeg.js';
import { findPauses } from './pauses.js';
import type { Track } from './plan.js';
import { measureOgg, probe } from './probe.js';
import type { Source } from './select.js';
import { spansOf } from './spans.js';

export const DEFAULT_MINUTES = 5;

export interface Wishes {
  minutes?: number;
  chapters: boolean;
  atSilence: boolean;
}

/** Reads a track, and decides where to cut it. */
export async function survey(ffmpeg: Ffmpeg, source: Source, wishes: Wishes): Promise<Track> {
  const stated = await probe(ffmpeg, source.path);
  const audio = stated.container === 'ogg' ? await measureOgg(ffmpeg, stated) : stated;
  const chapters = wishes.chapters ? audio.chapters : [];
  const every = 60 * (wishes.minutes ?? (chapters.length > 0 ? Infinity : DEFAULT_MINUTES));
  const pauses = wishes.atSilence && audio.length > every ? await findPauses(ffmpeg, audio) : [];
  return { ...source, audio, spans: spansOf(audio.length, { every, chapters, pauses }) };
}
