// Gives each command of a start its time and forks.
import type { Shell } from '../../config/paths.js';
import { findProgram } from '../../lib/programs.js';
import { warn } from '../../lib/warn.js';
import { type Snapshot, valueIn } from '../../modules/snapshot.js';
import { Failure } from '../../sdk/errors.js';
import { findSubject } from '../subject.js';
import { isWhole, programOf, readTrace, type Step } from './trace.js';
import { type ProbeResult, type Subject, timeStart, probe } from './probe.js';

export interface Cost {
  ms: number;
  forks: number;
}

export type Costed = Step & Cost;

export interface Measured extends Subject {
  /** A whole start, untraced. */
  ms: number;
  steps: Costed[];
  /** The process of the shell itself, in the steps. */
  pid?: string;
  /** The shell as its rc file leaves it. */
  snapshot: Snapshot;
}

export function sum(costs: Cost[]): Cost {
  return costs.reduce((all, one) => ({ ms: all.ms + one.ms, forks: all.forks + one.forks }), {
    ms: 0,
    forks: 0,
  });
}

/** `onTimed` is told the time of a start, before the slower work begins. */
export async function measure(shell: Shell, onTimed?: (ms: number) => void): Promise<Measured> {
  if (!findProgram('script')) warn('"script" is not installed, so the shell is started without a terminal.');
  const subject = await findSubject(shell);
  const ms = await timeStart(subject);
  if (Number.isNaN(ms)) throw new Failure('This bash has no clock to time its lines by. Install bash 5.');
  onTimed?.(ms);
  const first = await probe(subject, { trace: 'plain', snapshot: true });
  const isPlain = shell === 'zsh' || isWhole(readTrace(first.trace, shell));
  const second = await probe(subject, { trace: isPlain ? 'plain' : 'defended' });
  const { snapshot } = first;
  const traced = isPlain && first.ms < second.ms ? first : second;
  const steps = readTrace(traced.trace, shell);
  const isProgram = programTest(traced, valueIn(snapshot, 'PATH') ?? '');
  return {
    ...subject,
    ms,
    snapshot,
    pid: steps[0]?.pid,
    steps: withoutTracing(costed(steps, isProgram), traced.ms, ms),
  };
}

function programTest({ inner }: ProbeResult, path: string): (step: Step) => boolean {
  const known = new Map(inner.map((name) => [name, false]));
  return (step) => {
    const name = programOf(step);
    if (/^command -[vV]/.test(step.command)) return false;
    // `command` passes over a function of the same name.
    const key = /^command (?!(printf|echo|cd|test|\[|pwd|true|false|kill) )/.test(step.command)
      ? ` ${name}`
      : name;
    if (!known.has(key)) known.set(key, findProgram(name, path.split(':')) !== undefined);
    return known.get(key) === true;
  };
}

// Each subshell is a fork, and so is each program, but for the last of a subshell, which takes its place.
function costed(steps: Step[], isProgram: (step: Step) => boolean): Costed[] {
  const main = steps[0]?.pid;
  const last = new Map(steps.map((step) => [step.pid, step]));
  const seen = new Set([main]);
  const result: Costed[] = [];
  let waits = false;
  for (const step of steps) {
    const before = result.at(-1);
    const isNew = !seen.has(step.pid);
    const own: Costed = { ...step, ms: 0, forks: Number(isNew) };
    // The time to make a subshell passes before its first command is shown.
    if (before) (isNew && !waits && before.pid === main ? own : before).ms += step.time - before.time;
    waits = isProgram(step);
    if (waits && (step.pid === main || last.get(step.pid) !== step)) own.forks++;
    seen.add(step.pid);
    result.push(own);
  }
  return result.filter(({ phase, file }) => phase === 'prompt' || (!phase && file));
}

// Tracing costs each command about the same, and cannot have cost more than most commands took.
function withoutTracing(steps: Costed[], traced: number, plain: number): Costed[] {
  const starting = steps.filter(({ phase }) => !phase);
  const median = starting.map(({ ms }) => ms).sort((a, b) => a - b)[starting.length >> 1] ?? 0;
  const toll = Math.max(0, Math.min(median, (traced - plain) / (starting.length || 1)));
  for (const step of steps) step.ms = Math.max(0, step.ms - toll);
  const scale = Math.min(1, plain / (sum(starting).ms || 1));
  for (const step of starting) step.ms *= scale;
  return steps;
}
