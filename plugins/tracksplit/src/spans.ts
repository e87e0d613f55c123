// Where a track is cut. All times are in seconds.
import { Failure } from '@myshell/sdk';
import type { Chapter } from './probe.js';

export const SHORTEST = 0.5;
const MAX_PIECES = 5000;

export interface Span {
  start: number;
  end: number;
  /** Its chapter's title, if it was cut by chapters. */
  chapter?: string;
  /** Its place among the pieces of its chapter, or else of its track. */
  part: number;
  parts: number;
}

interface Marks {
  /** The length of a piece; Infinity for whole chapters. */
  every: number;
  chapters: Chapter[];
  /** In order. */
  pauses: number[];
}

export function spansOf(length: number, { every, chapters, pauses }: Marks): Span[] {
  if (length / every + chapters.length > MAX_PIECES) {
    throw new Failure(`That would make more than the limit of ${MAX_PIECES} pieces of one track.`);
  }
  const sections = sectionsOf(chapters, length);
  return sections.flatMap(({ start, title }, index) => {
    const end = sections[index + 1]?.start ?? length;
    const starts = cutsBetween(start, end, every, pauses);
    return starts.map((from, part) => ({
      start: from,
      end: starts[part + 1] ?? end,
      chapter: title,
      part: part + 1,
      parts: starts.length,
    }));
  });
}

// Only starts count, so that what lies between chapters, or before the first, is not lost.
function sectionsOf(chapters: Chapter[], length: number): { start: number; title?: string }[] {
  const sections: { start: number; title?: string }[] = [{ start: 0 }];
  for (const [index, { start, title }] of chapters.toSorted((a, b) => a.start - b.start).entries()) {
    if (start > length - SHORTEST) break;
    const before = sections.at(-1)?.start ?? 0;
    const isSame = start - before < SHORTEST;
    if (isSame) sections.pop();
    sections.push({ start: isSame ? before : start, title: title.trim() || `Chapter ${index + 1}` });
  }
  return sections;
}

function cutsBetween(start: number, end: number, every: number, pauses: number[]): number[] {
  // An encoder's padding alone would otherwise make a last piece.
  const latest = end - Math.max(Math.min(every / 10, 2), SHORTEST);
  const cuts = [start];
  for (let cut = start; cut + every <= latest; cuts.push(cut)) {
    const target = cut + every;
    const earliest = cut + Math.max(every / 2, SHORTEST);
    const last = Math.min(target + every / 2, latest);
    const near = around(pauses, target).filter((pause) => pause >= earliest && pause <= last);
    cut = near.sort((a, b) => Math.abs(a - target) - Math.abs(b - target))[0] ?? target;
  }
  return cuts;
}

/** The last of the sorted times before a target, and the first after it. */
function around(times: number[], target: number): number[] {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((times[middle] ?? 0) < target) low = middle + 1;
    else high = middle;
  }
  return times.slice(Math.max(low - 1, 0), low + 1);
}
