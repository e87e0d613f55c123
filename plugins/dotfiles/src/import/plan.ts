// Decides what an import puts in place and adds. It changes nothing.
import { readFileSync, readlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { followLinks } from '@myshell/lib/atomic';
import { messageOf } from '@myshell/lib/errors';
import { secretIn } from '@myshell/lib/secrets';
import { Layout } from '../forms/layout.js';
import { checkPattern, closestFirst } from '../forms/patterns.js';
import { describeForm, storedName } from '../forms/stored.js';
import { MAX_FILE_SIZE } from '../limits.js';
import { lstat, stat } from '../local/look.js';
import { isLitter, TOO_LARGE } from '../local/walk.js';
import { ancestors, isWithin, whyBarred } from '../names.js';
import { withoutOurBlock } from '../rc.js';
import { type Line, lineOf } from '../report.js';
import type { Rules } from '../rules.js';
import type { Site } from '../sync.js';
import { render } from '../templates/liquid.js';
import { type Conversion, LEFT_OUT, type Piece } from './conversion.js';
import type { Source } from './source.js';

/** A piece that is this host's version of its file. */
export interface Own extends Piece {
  /** What its place is to hold. Undefined where that stays as it is. */
  content: Buffer | undefined;
}

export interface ImportPlan {
  own: Own[];
  forOthers: Piece[];
  /** The links that stand for folders, and lead into the repository. Each becomes a folder. */
  foldedLinks: string[];
  rules: Rules;
  lines: Line[];
}

/** `names` are those that templates are given. */
export function planImport(
  site: Site,
  source: Source,
  conversion: Conversion,
  names: Record<string, unknown>,
): ImportPlan {
  const { places, state, host } = site;
  const plan: ImportPlan = {
    own: [],
    forOthers: [],
    foldedLinks: [],
    rules: new Map(state.rules),
    lines: [],
  };
  const before = new Layout(state.rules, host);
  const versions = versionsByName(site, conversion);

  for (const [name, pieces] of versions) {
    const patterns = [before.patternOf(name), ...pieces.map((piece) => piece.for)].filter(
      (pattern) => pattern !== undefined,
    );
    const [ownPattern] = closestFirst(patterns, host);
    for (const piece of pieces) {
      const content = piece.read();
      const secret = piece.isLink || before.formOf(name).secret ? undefined : secretIn(name, content);
      const held = whyBarred(name) ?? (secret && `${secret}: add it with --encrypt`);
      const form = describeForm(piece);
      if (piece.for !== ownPattern) {
        if (held) conversion.leave(piece.path, held);
        else {
          plan.forOthers.push(piece);
          plan.lines.push(lineOf(places, 'added', name, `${form ?? 'general'}; not used here`));
        }
        continue;
      }
      const { own, state: verb, fault } = place(site, piece, content, names);
      plan.own.push(own);
      plan.lines.push(lineOf(places, verb, name, [form, fault].filter(Boolean).join(': ')));
      if (held) plan.lines.push(lineOf(places, 'behind', name, held));
      else plan.rules.set(storedName(name, { for: piece.for }), 'add');
      const mark = storedName(name, { for: piece.for, template: true });
      if (piece.template && !held) plan.rules.set(mark, 'add');
      else plan.rules.delete(mark);
    }
  }

  const leadsIntoSource = (path: string): boolean =>
    lstat(path)?.isSymbolicLink() === true &&
    (basename(followLinks(path)).includes('##') ||
      (isWithin(followLinks(path), source.dir) && !isWithin(followLinks(places.home), source.dir)));
  const folders = new Set(plan.own.flatMap(({ name }) => ancestors(name)));
  const folded = [...folders].filter((folder) => leadsIntoSource(places.pathOf(folder)));
  plan.foldedLinks = folded.filter(
    (folder) => !folded.some((other) => other !== folder && isWithin(folder, other)),
  );
  for (const [path, reason] of source.unread) conversion.leave(path, reason);
  for (const [path, reason] of [...conversion.left].sort())
    plan.lines.push({
      state: reason === LEFT_OUT ? 'skip' : 'skipped',
      path: join(source.dir, path),
      reason,
    });
  return plan;
}

/** The pieces that can be files here, one for each pattern. */
function versionsByName({ places }: Site, conversion: Conversion): Map<string, Piece[]> {
  const versions = new Map<string, Piece[]>();
  const names = new Set(conversion.pieces.map(({ name }) => name));
  for (const piece of conversion.pieces) {
    const { name, path } = piece;
    const earlier = versions.get(name) ?? [];
    const rival =
      earlier.find((other) => other.for === piece.for)?.path ??
      ancestors(name).find((folder) => names.has(folder));
    if (isLitter(name) || /(^|\/)\.git(\/|$)/i.test(name)) conversion.leave(path);
    else if (/(^|\/)\.{0,2}(\/|$)/.test(name) || places.isReserved(name))
      conversion.leave(path, 'its place is not free for it');
    else if (rival) conversion.leave(path, `${rival} has the same place`);
    else if (piece.read().length > MAX_FILE_SIZE) conversion.leave(path, TOO_LARGE);
    else if (!isPattern(piece.for)) conversion.leave(path, `${piece.for ?? ''} is no pattern of hosts`);
    else versions.set(name, [...earlier, piece]);
  }
  return new Map([...versions].sort(([a], [b]) => (a < b ? -1 : 1)));
}

function isPattern(pattern: string | undefined): boolean {
  try {
    return pattern === undefined || checkPattern(pattern) === pattern;
  } catch {
    return false;
  }
}

function place(
  site: Site,
  piece: Piece,
  text: Buffer,
  names: Record<string, unknown>,
): { own: Own; state: string; fault?: string } {
  const path = site.places.pathOf(piece.name);
  const staying = { ...piece, content: undefined };
  if (piece.onlyIfMissing && stat(path)) return { own: staying, state: 'added' };
  let content = text;
  try {
    if (piece.template) content = render(text, names);
  } catch (error) {
    return { own: staying, state: 'waiting', fault: messageOf(error) };
  }
  const now = contentAt(path, piece.isLink);
  const isSame =
    !lstat(path) || (now && withoutOurBlock(piece.name, now).equals(withoutOurBlock(piece.name, content)));
  return { own: { ...piece, content }, state: isSame ? 'added' : 'replaced' };
}

function contentAt(path: string, asLink: boolean): Buffer | undefined {
  if (asLink) return lstat(path)?.isSymbolicLink() ? readlinkSync(path, 'buffer') : undefined;
  return stat(path)?.isFile() ? readFileSync(path) : undefined;
}
