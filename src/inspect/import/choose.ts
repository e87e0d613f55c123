// Decides where myshell's block goes, and which statements can move into what it loads.
import { tildify } from '../../lib/home.js';
import { variablesIn } from '../../modules/catalogue/places.js';
import type { Candidate, Item } from './items.js';
import { type Bearing, bearingOf, canPass } from './needs.js';

const SETS_PROMPT = /\b(PS1|R?PROMPT)\+?=|^\s*prompt\s/m;

export interface Choice {
  /** The block goes before the statement at this place. */
  anchor: number;
  /** Whether that is above the place where it would stand anyway. */
  movesBlock?: boolean;
  moved: Candidate[];
  /** Why each of the others stays, where it looks as if it could move. */
  reasons: Map<Candidate, string>;
}

/** `given` are the variables that are there without the rc file. */
export function choose(statements: Candidate[], given: Set<string>, mayMoveBlock = true): Choice {
  const bearings = new Map(statements.map((one) => [one, bearingOf(one)]));
  const anchors = anchorsIn(statements).slice(0, mayMoveBlock ? undefined : 1);
  const choices = anchors.map((anchor) => chooseFor(anchor, statements, bearings, given));
  const chosen = choices.reduce((best, one) => (one.moved.length > best.moved.length ? one : best));
  return { ...chosen, movesBlock: chosen.anchor !== anchors[0] };
}

/** The block takes the place of a framework's loader. Else it may move up, but not above a line that sets the prompt. */
function anchorsIn(statements: Candidate[]): number[] {
  const loader = statements.findIndex(({ isLoader }) => isLoader);
  if (loader >= 0) return [loader];
  const block = statements.findIndex(({ isBlock }) => isBlock);
  const last = block < 0 ? statements.length : block;
  const first = statements
    .slice(0, last)
    .findLastIndex((one) => SETS_PROMPT.test(one.code) || bearingOf(one).mayEndFile);
  const above = statements.flatMap(({ code, items, isSplit }, at) =>
    at > first && at < last && code && !items.length && !isSplit ? at : [],
  );
  return [last, ...above.reverse()];
}

function chooseFor(
  anchor: number,
  statements: Candidate[],
  bearings: Map<Candidate, Bearing>,
  given: Set<string>,
): Choice {
  const moving = new Set(statements.filter(({ items }) => items.length > 0));
  const reasons = new Map(statements.flatMap((one) => (one.why ? [[one, one.why] as const] : [])));
  const stays = (one: Candidate): boolean =>
    Boolean(one.code) && !moving.has(one) && !one.isBlock && !one.isLoader;

  const whyNot = (statement: Candidate, at: number): string | undefined => {
    const later = at < anchor;
    const between = (later ? statements.slice(at + 1, anchor) : statements.slice(anchor, at)).filter(stays);
    for (const item of statement.items) {
      const blocker = between.find((one) => !canPass(item, bearings.get(one) as Bearing, later));
      if (blocker) return `it must stay ${later ? 'before' : 'after'} ${lineOf(blocker)}`;
      const lacking = readBy(item).find(
        (name) => !given.has(name) && !isSetBy(name, statements.slice(0, at + 1), moving),
      );
      if (lacking) return `it uses ${lacking}, which stays`;
      // A tool's lines move together, since its name loads them all.
      const twin =
        item.kind === 'module' && statements.find((one) => stays(one) && one.items[0]?.name === item.name);
      if (twin) return `${lineOf(twin)} stays, and loads a part of ${item.name}`;
    }
    return undefined;
  };

  // Each statement that stays may hold others back.
  for (let before = Infinity; moving.size < before;) {
    before = moving.size;
    for (const [at, statement] of statements.entries()) {
      const why = moving.has(statement) && whyNot(statement, at);
      if (why) reasons.set(statement, why);
      if (why) moving.delete(statement);
    }
  }
  return { anchor, moved: [...moving], reasons };
}

function lineOf({ file, line }: Candidate): string {
  return `${tildify(file)}:${line}`;
}

function readBy(item: Item): string[] {
  if (item.kind === 'path') return [...item.front, ...item.back].flatMap(variablesIn);
  return item.kind === 'variable' ? variablesIn(item.value) : [];
}

function isSetBy(name: string, statements: Candidate[], moving: Set<Candidate>): boolean {
  return statements.some(
    (one) => moving.has(one) && one.items.some((item) => item.kind === 'variable' && item.name === name),
  );
}
