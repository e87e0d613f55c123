// What comes of a file that both sides have changed.
import { readFileSync } from 'node:fs';
import type { Item } from '../item.js';
import { aroundOurBlock, withoutOurBlock } from '../rc.js';
import type { Site } from '../sync.js';
import { fileVersion, isProgram, linkTarget } from '../version.js';
import { isBroken } from './syntax.js';
import { isText, joined, LARGEST_TEXT, lineAfterEdit, linesOf, mergeText, type Sides } from './text.js';

export function mayMerge({ base, ours, theirs }: Item): boolean {
  return (
    ours !== undefined && ours.size <= LARGEST_TEXT && ![base, ours.version, theirs?.version].some(linkTarget)
  );
}

/** The three texts, without myshell's block. A base that is not known is empty. */
export function sidesOf({ places, history }: Site, { name, base }: Item, theirs: Buffer): Sides {
  return {
    ours: withoutOurBlock(name, readFileSync(places.pathOf(name))),
    base: history.read(base) ?? Buffer.alloc(0),
    theirs: withoutOurBlock(name, theirs),
  };
}

/** Gives the item as merging leaves it: `changed` where ours holds both sides already, `merging`, or as it was. */
export async function merge(site: Site, item: Item, content: Buffer): Promise<Item> {
  const { name, base, ours, theirs } = item;
  if (!ours || !theirs) return item;
  const sides = sidesOf(site, item, content);
  const merged = Object.values(sides).every(isText) ? mergeText(sides) : undefined;
  if (!merged) return item;

  const theyChangedRunBit = base !== undefined && isProgram(base) !== isProgram(theirs.version);
  const mode = theyChangedRunBit ? (ours.mode & 0o666) | (theirs.mode & 0o111) : ours.mode;
  if (fileVersion(name, merged, mode) === ours.version)
    return { ...item, standing: 'changed', base: theirs.version };
  if (!base || !site.history.has(base)) return item;
  if (await isBroken(name, merged, [sides.ours, sides.theirs]))
    return { ...item, reason: 'with both edits it would not parse' };
  return { ...item, standing: 'merging', merged: { content: withOurBlockInPlace(site, name, merged), mode } };
}

/** Merged text, with myshell's block between the lines where it stands in the live file. */
export function withOurBlockInPlace({ places }: Site, name: string, merged: Buffer): Buffer {
  const parts = aroundOurBlock(name, readFileSync(places.pathOf(name)));
  // A block at the end is put back as after any pull.
  if (!parts || parts.after.length === 0) return merged;
  const line = lineAfterEdit(
    linesOf(parts.before).length,
    Buffer.concat([parts.before, parts.after]),
    merged,
  );
  const lines = linesOf(merged);
  if (line >= lines.length) return merged;
  return Buffer.concat([joined(lines.slice(0, line)), parts.block, joined(lines.slice(line))]);
}
