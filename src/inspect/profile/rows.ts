// Sums the commands of a start by rc line, by sourced file and by prompt hook.
import { resolve } from 'node:path';
import { readRc } from '../../init/rc.js';
import { home } from '../../lib/home.js';
import { outline } from '../../lib/script/outline.js';
import { type Cost, type Costed, sum } from './measure.js';
import { programOf, sourcedBy } from './trace.js';

export interface SourcedFile extends Cost {
  file: string;
}

/** A top-level command of a start-up file. */
interface Statement {
  line: number;
  lastLine: number;
  text: string;
}

export interface Line extends Statement, Cost {
  file: string;
  /** Each with what it sources in turn. */
  sourced: SourcedFile[];
}

export interface Hook extends Cost {
  name: string;
}

function ranked<T extends Cost>(rows: T[]): T[] {
  return rows.toSorted((a, b) => b.ms - a.ms);
}

function grouped<T>(items: T[], keyOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return [...groups];
}

export function linesOf(steps: Costed[]): Line[] {
  const starting = steps.filter(({ phase }) => !phase);
  const lines = grouped(starting, ({ file }) => file).flatMap(([file, own]) => {
    const statements = statementsByLine(readRc(file));
    const placeOf = (line: number): Statement => statements[line] ?? { line, lastLine: line, text: '' };
    return grouped(own, ({ line }) => String(placeOf(line).line)).map(([line, ran]) => ({
      file,
      ...placeOf(Number(line)),
      ...sum(ran),
      sourced: filesIn(ran),
    }));
  });
  return ranked(lines);
}

function statementsByLine(code: string): Statement[] {
  const statements: Statement[] = [];
  let [line, offset] = [1, 0];
  for (const { start, end } of outline(code).statements) {
    line += code.slice(offset, start).split('\n').length - 1;
    offset = start;
    const text = code.slice(start, end).trimEnd();
    const statement = { line, lastLine: line + text.split('\n').length - 1, text };
    for (let at = line; at <= statement.lastLine; at++) statements[at] = statement;
  }
  return statements;
}

export function filesIn(steps: Costed[]): SourcedFile[] {
  const files = new Map<string, SourcedFile>();
  let open: { depth: number; cost: SourcedFile }[] = [];
  for (const step of steps) {
    open = open.filter(({ depth }) => depth < step.depth);
    const named = sourcedBy(step);
    if (named && !/^\/(dev|proc)\//.test(named)) {
      const file = resolve(home(), named);
      const cost = files.get(file) ?? { file, ms: 0, forks: 0 };
      files.set(file, cost);
      if (!open.some((one) => one.cost === cost)) open.push({ depth: step.depth, cost });
    }
    for (const { cost } of open) Object.assign(cost, sum([cost, step]));
  }
  return ranked([...files.values()]);
}

/** What runs before every prompt: each of `functions` that a hook calls, and all else as the prompt. */
export function hooksOf(steps: Costed[], functions: Set<string>): Hook[] {
  const prompting = steps.filter(({ phase }) => phase);
  const top = prompting.reduce((least, { depth }) => Math.min(least, depth), Infinity);
  let name = '';
  const hooks = grouped(prompting, (step) => {
    if (step.depth === top) name = functions.has(programOf(step)) ? programOf(step) : 'the prompt';
    return name;
  });
  return ranked(hooks.map(([hook, ran]) => ({ name: hook, ...sum(ran) })));
}
