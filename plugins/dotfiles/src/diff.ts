import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { paint, type Style } from '@myshell/lib/color';
import { MIB } from '@myshell/lib/read';
import { printable } from '@myshell/lib/text';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { Snapshot } from './archive/snapshot.js';
import { View } from './forms/view.js';
import type { Item } from './item.js';
import { isTemplate, isWithin, liveName } from './names.js';
import { planPush } from './push/plan.js';
import { withoutOurBlock } from './rc.js';
import type { Sync } from './sync.js';
import { compareResults } from './templates/results.js';
import { linkTarget, type Versioned } from './version.js';

const LARGEST = 4 * MIB;
/** The work grows with the square of the number of lines that differ. */
const MOST_EDITS = 5000;

export interface Difference {
  path: string;
  state: string;
  patch: string;
}

/** From the remote's side to this host's, for all files or for those at and below `names`. */
export async function differences(sync: Sync, snapshot: Snapshot, names: string[]): Promise<Difference[]> {
  const isWanted = ({ name, ours, theirs, standing }: Item): boolean =>
    !['same', 'locked'].includes(standing) &&
    ours?.version !== theirs?.version &&
    (names.length === 0 || names.some((wanted) => isWithin(liveName(name), wanted)));
  const view = await View.open(sync, snapshot);
  const { decisions } = await planPush(sync, view, false);
  const differing = decisions.filter(
    (each) => isWanted(each) && !(each.standing === 'new' && each.take === 'neither'),
  );
  const contents = new Map<string, Buffer>();
  await view.each(
    differing.map(({ name }) => name),
    (name, content) => content.length <= LARGEST && contents.set(name, content),
  );
  const { items, rendered } = await compareResults(sync, view.layout);
  return [
    ...differing.map((item) => difference(sync, item, 'remote', contents.get(item.name))),
    ...items
      .filter(isWanted)
      .map((item) => difference(sync, item, 'rendered', rendered.get(item.name)?.content)),
  ];
}

function difference(
  { places }: Sync,
  { name, standing, ours, theirs }: Item,
  side: string,
  content?: Buffer,
): Difference {
  const label = isTemplate(name) ? `${liveName(name)} (template)` : name;
  const [from, to] = [theirs ? `${side}/${label}` : '/dev/null', ours ? `local/${label}` : '/dev/null'];
  const old = textOf(name, theirs, () => content);
  const now = textOf(name, ours, () => readFileSync(places.pathOf(name)));
  const options = { maxEditLength: MOST_EDITS, context: 3, headerOptions: FILE_HEADERS_ONLY };
  const patch =
    old === undefined || now === undefined
      ? undefined
      : createTwoFilesPatch(from, to, old, now, undefined, undefined, options);
  const runs = (file: Versioned): string => (file.mode & 0o100 ? 'executable' : 'not executable');
  const modes = ours && theirs && runs(ours) !== runs(theirs) ? `${to} is ${runs(ours)}\n` : '';
  const state = standing === 'merging' ? 'incoming' : standing;
  return {
    path: places.pathOf(liveName(name)),
    state,
    patch: modes + (patch ?? `Files ${from} and ${to} differ\n`),
  };
}

function textOf(
  name: string,
  file: Versioned | undefined,
  read: () => Buffer | undefined,
): string | undefined {
  const target = linkTarget(file?.version);
  if (!file || target) return target ? `link to ${target}\n` : '';
  const content = read();
  if (!content || content.length > LARGEST || !isUtf8(content) || content.includes(0)) return undefined;
  return withoutOurBlock(name, content).toString();
}

const STYLES: Record<string, Style> = { '+': 'green', '-': 'red', '@': 'cyan' };

/** A patch for a terminal, on which nothing in the files may act. */
export function painted(patch: string): string {
  return patch.replace(/[^\n]+/g, (line) => {
    const text = line.split('\t').map(printable).join('\t');
    const style = STYLES[line.charAt(0)];
    return style ? paint(style, text) : text;
  });
}
