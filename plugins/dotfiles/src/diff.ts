import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { paint, type Style } from '@myshell/lib/color';
import { MIB } from '@myshell/lib/read';
import { printable } from '@myshell/lib/text';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { Snapshot } from './archive/snapshot.js';
import { isWithin } from './names.js';
import { type Decision, planPush } from './push/plan.js';
import { withoutOurBlock } from './rc.js';
import type { Sync } from './sync.js';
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
  const isWanted = ({ name, take, ours, theirs, standing }: Decision): boolean =>
    standing !== 'same' &&
    ours?.version !== theirs?.version &&
    !(standing === 'new' && take === 'neither') &&
    (names.length === 0 || names.some((wanted) => isWithin(name, wanted)));
  const differing = planPush(sync, snapshot, false).decisions.filter(isWanted);
  const copyOf = await snapshot.extract(differing.filter(({ theirs }) => theirs).map(({ name }) => name));

  return differing.map(({ name, standing, ours, theirs }) => {
    const path = sync.places.pathOf(name);
    const [from, to] = [theirs ? `remote/${name}` : '/dev/null', ours ? `local/${name}` : '/dev/null'];
    const [old, now] = [textOf(name, theirs, copyOf(name)), textOf(name, ours, path)];
    const options = { maxEditLength: MOST_EDITS, context: 3, headerOptions: FILE_HEADERS_ONLY };
    const patch =
      old === undefined || now === undefined
        ? undefined
        : createTwoFilesPatch(from, to, old, now, undefined, undefined, options);
    const runs = (file: Versioned): string => (file.mode & 0o100 ? 'executable' : 'not executable');
    const modes = ours && theirs && runs(ours) !== runs(theirs) ? `${to} is ${runs(ours)}\n` : '';
    return { path, state: standing, patch: modes + (patch ?? `Files ${from} and ${to} differ\n`) };
  });
}

function textOf(name: string, file: Versioned | undefined, path: string): string | undefined {
  const target = linkTarget(file?.version);
  if (!file || target) return target ? `link to ${target}\n` : '';
  const content = withoutOurBlock(name, readFileSync(path));
  return content.length <= LARGEST && isUtf8(content) && !content.includes(0)
    ? content.toString()
    : undefined;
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
