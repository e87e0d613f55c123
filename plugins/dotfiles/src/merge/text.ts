// Three-way merges of text, by lines. Latin-1 keeps every byte, so any encoding without NULs merges.
import { MIB } from '@myshell/lib/read';
import { diff3Merge, diffIndices } from 'node-diff3';

export const LARGEST_TEXT = 4 * MIB;

export interface Sides {
  ours: Buffer;
  base: Buffer;
  theirs: Buffer;
}

/** Lines that both sides agree on, or each side's lines where they do not. */
type Region = string[] | { a: string[]; o: string[]; b: string[] };

export function isText(content: Buffer): boolean {
  return content.length <= LARGEST_TEXT && !content.includes(0);
}

/** Undefined where the two sides have changed the same lines, or lines that touch. */
export function mergeText(sides: Sides): Buffer | undefined {
  const regions = regionsOf(sides);
  return regions.every((region) => Array.isArray(region)) ? joined(regions.flat()) : undefined;
}

/** For a copy that the user is to edit, and never for a live file. */
export function withMarkers(sides: Sides): Buffer {
  const ended = (lines: string[]): string[] =>
    lines.map((line) => (line.endsWith('\n') ? line : `${line}\n`));
  const marked = ({ a, o, b }: Exclude<Region, string[]>): string[] =>
    ended(['<<<<<<< mine', ...a, '||||||| last synced', ...o, '=======', ...b, '>>>>>>> theirs']);
  return joined(regionsOf(sides).flatMap((region) => (Array.isArray(region) ? region : marked(region))));
}

export function hasMarkers(content: Buffer): boolean {
  return /^(<{7}|>{7}|\|{7})( |\r?$)/m.test(content.toString('latin1'));
}

/** The line of the new text at which a line of the old one has come to stand. */
export function lineAfterEdit(line: number, old: Buffer, edited: Buffer): number {
  const earlier = diffIndices(linesOf(old), linesOf(edited)).filter(({ buffer1: [start] }) => start <= line);
  const last = earlier.at(-1);
  if (!last) return line;
  return last.buffer2[0] + last.buffer2[1] + Math.max(0, line - last.buffer1[0] - last.buffer1[1]);
}

export function linesOf(content: Buffer): string[] {
  return content.toString('latin1').match(/[^\n]*\n|[^\n]+/g) ?? [];
}

export function joined(lines: string[]): Buffer {
  return Buffer.from(lines.join(''), 'latin1');
}

function regionsOf({ ours, base, theirs }: Sides): Region[] {
  return diff3Merge(linesOf(ours), linesOf(base), linesOf(theirs)).map(({ ok, conflict }) => {
    if (!conflict) return ok;
    return holdsTheirChange(conflict) ? conflict.a : conflict;
  });
}

// As after a merge by hand: ours has all their lines, in order, and none that they took out.
function holdsTheirChange(region: Exclude<Region, string[]>): boolean {
  const bare = (lines: string[]): string[] => lines.map((line) => line.replace(/\n$/, ''));
  const [ours, base, theirs] = [bare(region.a), bare(region.o), bare(region.b)];
  const found = ours.reduce((count, line) => count + Number(line === theirs[count]), 0);
  const [inOurs, inBase, inTheirs] = [new Set(ours), new Set(base), new Set(theirs)];
  return (
    found === theirs.length &&
    theirs.some((line) => line.trim() !== '' && !inBase.has(line)) &&
    base.every((line) => inTheirs.has(line) || !inOurs.has(line))
  );
}
