// Matches the loads in an rc file with what they did in a real start.
import { resolve } from 'node:path';
import { home } from '../../lib/home.js';
import { type Cost, type Costed, type Measured, sum } from '../profile/measure.js';
import { programOf, sourcedBy, wordsOf } from '../profile/trace.js';
import { findLoads, type Load } from './loads.js';
import { refusalOf } from './refusals.js';

/** A line with no fork is slow from this many milliseconds. */
const SLOW = 5;

export interface SlowLoad extends Cost {
  load: Load;
  steps: Costed[];
  /** The file that it sourced. */
  file?: string;
  /** Why it cannot be adopted. */
  why?: string;
}

export function slowLoads(measured: Measured, rc: string, text: string): SlowLoad[] {
  const loads = findLoads(text).filter(({ adoptedAs }) => !adoptedAs);
  const own = measured.steps.filter(({ phase, file }) => !phase && file === rc);
  return loads.flatMap((load): SlowLoad[] => {
    const steps = own.filter(({ line }) => line >= load.line && line <= load.lastLine);
    const runs = steps.filter((step) => isRunOf(load, step));
    const [sourced] = load.command ? [] : runs.map(sourcedBy);
    const found = { load, steps, ...sum(steps), file: sourced && resolve(home(), sourced) };
    const refusal = refusalOf(`${load.text}\n${sourced ?? ''}`);
    // The instant prompt switches itself off under a trace, or is not there yet.
    if (refusal && (runs.length > 0 || load.text.includes('p10k-instant')))
      return [{ ...found, why: refusal }];

    const [first, second] = loads.filter(
      ({ line, lastLine }) => line <= load.lastLine && lastLine >= load.line,
    );
    if (runs.length === 0 || first !== load || (found.ms < SLOW && (second || found.forks === 0))) return [];
    return [
      {
        ...found,
        why: second ? 'another command on its line loads code too' : whyUnclear(load, steps, measured),
      },
    ];
  });
}

export function isRunOf({ command, text }: Load, step: Costed): boolean {
  if (step.depth > 0) return false;
  return command && !/^\S*(\.|source) /.test(text)
    ? programOf(step) === 'eval'
    : sourcedBy(step) !== undefined;
}

function whyUnclear(load: Load, steps: Costed[], { pid }: Measured): string | undefined {
  const { command } = load;
  const [run, again] = steps.filter((step) => isRunOf(load, step));
  if (steps.some((step) => programOf(step) === 'compinit'))
    return 'it runs compinit, which no recording holds. Run compinit on a line above it, and try again';
  if (again) return 'it runs more than once, as in a loop';
  if (run?.pid !== pid) return 'it runs in a subshell';
  if (command && /\$\(|`/.test(command)) return 'its command is built by another command';
  if (command && /^(cat|echo|printf|grep|sed|awk|curl|wget|date)\s/.test(command))
    return 'nothing would tell when its output changes';
  return !command && run && wordsOf(run).length > 2 ? 'it passes arguments to the file' : undefined;
}
