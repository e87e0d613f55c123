// Gives each piece its name, title and number.
import { basename, extname } from 'node:path';
import type { Audio } from './probe.js';
import type { Source } from './select.js';
import type { Span } from './spans.js';

// Leaves room for the numbers and the extension in the 255 bytes of a name.
const MAX_LABEL_BYTES = 220;

export interface Track extends Source {
  audio: Audio;
  spans: Span[];
}

export interface Piece extends Span {
  file: string;
  title: string;
  /** Its place among all the pieces of the run. */
  number: number;
  total: number;
}

export interface Job extends Track {
  pieces: Piece[];
}

export function plan(tracks: Track[]): Job[] {
  const total = tracks.reduce((sum, { spans }) => sum + spans.length, 0);
  const titles = tally(tracks.map(({ audio }) => audio.tags.get('title')));
  let number = 0;
  return tracks.map((track) => {
    const extension = extname(track.path);
    const stem = basename(track.path, extension);
    // Some books give every track the book's title.
    const own = track.audio.tags.get('title');
    const title = own && titles.get(own) === 1 ? own : stem.replace(/[\udc80-\udcff]/gu, '_');
    const pieces = track.spans.map((span) => {
      const { chapter, part, parts } = span;
      const place = String(++number).padStart(Math.max(String(total).length, 3), '0');
      const label = portable(chapter === undefined ? stem : `${stem} - ${chapter}`);
      const ofParts = String(part).padStart(String(parts).length, '0');
      return {
        ...span,
        file: `${place} ${label}${parts > 1 ? ` - ${ofParts}` : ''}${extension}`,
        title: `${chapter ?? title}${parts > 1 ? ` (${ofParts}/${parts})` : ''}`,
        number,
        total,
      };
    });
    return { ...track, pieces };
  });
}

function tally<T>(values: T[]): Map<T, number> {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/** Text that a player's FAT file system takes in a name. */
function portable(text: string): string {
  const safe = text.replace(/[\x00-\x1f\x7f-\x9f"*/:<>?\\|\udc80-\udcff]/gu, '_');
  return safe.slice(0, new TextEncoder().encodeInto(safe, new Uint8Array(MAX_LABEL_BYTES)).read);
}
