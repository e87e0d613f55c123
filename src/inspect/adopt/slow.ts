// Matches the loads in the start-up files with what they did in a real start.
import { resolve } from 'node:path';
import { readRc } from '../../init/rc.js';
import { home } from '../../lib/home.js';
import { isUsersOwn } from '../../modules/users-own.js';
import { type Cost, type Costed, type Measured, sum } from '../profile/measure.js';
import { programOf, sourcedBy } from '../profile/trace.js';
import { findLoads, type Load } from './loads.js';
import { refusalOf } from './refusals.js';

/** A line with no fork is slow from this many milliseconds. */
const SLOW = 5;

export interface SlowLoad extends Cost {
  /** The file that it stands in. */
  file: string;
  fileText: string;
  /** The line of the rc file that leads to it. */
  rcLine: number;
  load: Load;
  /** The file that it sourced, if that is one. */
  sourced?: string;
  /** The part of its time that went into the command whose output it runs. */
  commandMs: number;
  /** Why it cannot be adopted. */
  why?: string;
  /** The slow loads in the user's own files that it sources, for where it cannot be adopted whole. */
  inside: SlowLoad[];
}

export function slowLoads(measured: Measured, rc: string): SlowLoad[] {
  return slowIn(
    measured,
    rc,
    measured.steps.filter(({ phase, file }) => !phase && file === rc),
    0,
  );
}

/** `steps` are those of one file, whose own commands lie at `depth`. */
function slowIn(measured: Measured, file: string, steps: Costed[], depth: number): SlowLoad[] {
  const fileText = readRc(file);
  const all = findLoads(fileText);
  const loads = all.filter(
    (load) => !all.some((loop) => loop !== load && loop.start <= load.start && loop.end >= load.end),
  );
  return loads.flatMap((load): SlowLoad[] => {
    if (load.loaders.some((name) => name.endsWith(`.${measured.shell}`))) return [];
    const isOnItsLines = ({ frames }: Costed): boolean =>
      (frames[depth]?.line ?? 0) >= load.line && (frames[depth]?.line ?? 0) <= load.lastLine;
    const own = steps.filter(isOnItsLines);
    const runs = own.filter((step) => step.depth === depth && isRunOf(load, step));
    const named = load.kind === 'source' && !load.command && runs[0] ? sourcedBy(runs[0]) : undefined;
    const sourced = named && resolve(home(), named);
    const commandMs = sum(own.slice(0, runs[0] ? own.indexOf(runs[0]) + 1 : 0)).ms;
    const found = {
      file,
      fileText,
      rcLine: own[0]?.line ?? load.line,
      load,
      sourced,
      commandMs,
      ...sum(own),
      inside: [],
    };
    const refusal = refusalOf(load, sourced);
    // The instant prompt switches itself off under a trace, or is not there yet.
    if (refusal && (runs.length > 0 || load.text.includes('p10k-instant')))
      return [{ ...found, why: refusal }];

    const [first, second] = loads.filter(
      ({ line, lastLine }) => line <= load.lastLine && lastLine >= load.line,
    );
    if (runs.length === 0 || first !== load || (found.ms < SLOW && (second || found.forks === 0))) return [];
    const why = second ? 'another command on its line loads code too' : whyUnclear(load, own, runs, measured);
    return [{ ...found, why, inside: slowInside(measured, own, depth) }];
  });
}

function slowInside(measured: Measured, steps: Costed[], depth: number): SlowLoad[] {
  const sourcing = steps.filter((step) => step.depth === depth && step.pid === measured.pid);
  const names = sourcing.flatMap((step) => sourcedBy(step) ?? []);
  return [...new Set(names)].flatMap((name) => {
    const file = resolve(home(), name);
    const own = steps.filter(({ frames }) => resolve(home(), frames[depth + 1]?.file ?? '') === file);
    return isUsersOwn(file) ? slowIn(measured, file, own, depth + 1) : [];
  });
}

function isRunOf({ kind, text }: Load, step: Costed): boolean {
  const program = programOf(step);
  if (kind === 'call') return text.startsWith(program) && program !== '';
  return (
    (kind !== 'source' && program === 'eval') ||
    (kind !== 'eval' && kind !== 'block' && sourcedBy(step) !== undefined)
  );
}

function whyUnclear(
  load: Load,
  steps: Costed[],
  [run, again]: Costed[],
  { pid }: Measured,
): string | undefined {
  if (again && load.kind !== 'loop') return 'it runs more than once';
  if (run?.pid !== pid) return 'it runs in a subshell';
  const ours = steps
    .map((step) => /\/myshell\/(init\.|load\/)/.exec(sourcedBy(step) ?? '')?.[1])
    .find(Boolean);
  return ours && (ours === 'init.' ? 'it loads myshell itself' : 'lines in it are adopted already');
}
