// Lets a shell start with changed copies of its start-up files, while the files themselves stay as they are.
// A copy is reached through copies of the files that lead to it, in which `source` is given the copy's path.
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { shellFile } from '../../config/shell-file.js';
import { rcFile, readRc } from '../../init/rc.js';
import { followLinks } from '../../lib/atomic.js';
import { encodeName } from '../../lib/bytes.js';
import { home } from '../../lib/home.js';
import { quoteAll } from '../../lib/quote.js';
import { asIfIn } from '../../modules/own-file.js';
import type { Measured } from '../profile/measure.js';
import { sourcedBy } from '../profile/trace.js';
import type { Probe } from '../profile/probe.js';
import type { Rewrite } from './changes.js';
import { findLoads } from './loads.js';

export type Copies = NonNullable<Probe['copy']> & {
  /** The file that each copy stands for. */
  originals: Map<string, string>;
};

/** `adapt` changes the text of every copy. */
export function writeCopies(
  measured: Measured,
  rewrites: Rewrite[],
  folder: string,
  adapt = (text: string): string => text,
): Copies {
  const { shell } = measured;
  const rc = rcFile(shell);
  const changed = new Map(rewrites.map(({ path, after }) => [followLinks(path), after]));
  const originals = new Map<string, string>();
  mkdirSync(folder, { recursive: true });
  for (const [index, file] of [...new Set([rc, ...filesOnTheWay(measured, [...changed.keys()])])].entries()) {
    const copy = join(folder, `${index}-${basename(file)}`);
    const text = adapt(withSourcesRedirected(changed.get(followLinks(file)) ?? readRc(file)));
    writeFileSync(copy, encodeName(asIfIn(text, shell, file)));
    originals.set(copy, file);
  }
  const PAIRS = quoteAll([...originals].flatMap(([copy, file]) => [file, copy]));
  const first = shellFile('probe/copy-of.sh', { PAIRS });
  return { rc: [...originals.keys()][0] ?? rc, first, env: {}, originals };
}

/** Those of the files that a start sources, and the files whose lines lead to them, as the start names them. */
function filesOnTheWay({ steps }: Measured, files: string[]): string[] {
  const sourcings = steps.flatMap((step) => {
    const name = sourcedBy(step);
    return name ? [{ file: resolve(home(), name), frames: step.frames }] : [];
  });
  const wanted = new Set(files);
  const found = new Set<string>();
  for (const real of wanted) {
    for (const { file, frames } of sourcings.filter((one) => followLinks(one.file) === real)) {
      found.add(file);
      for (const frame of frames) if (frame.file.startsWith('/')) wanted.add(followLinks(frame.file));
    }
  }
  return [...found];
}

function withSourcesRedirected(text: string): string {
  return findLoads(text).reduceRight((all, { operand }) => {
    if (!operand) return all;
    const end = operand.start + operand.text.length;
    // zsh's glob qualifiers are a part of the word.
    return all[end] === '('
      ? all
      : `${all.slice(0, operand.start)}"$(_myshell_copy_of ${operand.text})"${all.slice(end)}`;
  }, text);
}
