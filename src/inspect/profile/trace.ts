// Reads the xtrace that shell/*/probe.* asks for.
import { split } from 'shlex';
import type { Shell } from '../../config/paths.js';

/** One command that ran. */
export interface Step {
  time: number;
  pid: string;
  /** Empty during the rc file, then `prompt` in a hook and `end` in our own code. */
  phase: string;
  /** The start-up file and line that led to it. */
  file: string;
  line: number;
  /** How many functions and sourced files lie between that line and the command. */
  depth: number;
  /** In bash: how deep it is in evals, substitutions and sourced files. */
  level: number;
  /** Expanded, and quoted again. */
  command: string;
}

const HEADER = /(\++)\x1e([\d.,]+)\x1f(\d*)\x1f(\w*)\x1f([^\x1d\n]*)\x1d/g;
const TRAP = /^(\[\[ ! \/dev\/fd\/2 -ef |exec$)/;
const PREFIXES = new Set(['builtin', 'command', 'exec', 'noglob', 'nocorrect']);

export function readTrace(trace: string, shell: Shell, rc: string): Step[] {
  const headers = [...trace.matchAll(HEADER)];
  const steps = headers.flatMap((header, index): Step[] => {
    const [whole, level = '', time = '', pid = '', phase = '', frames = ''] = header;
    const command = trace.slice(header.index + whole.length, headers[index + 1]?.index).trimEnd();
    if (TRAP.test(command)) return [];
    const place = shell === 'bash' ? placeInBash(frames, rc) : placeInZsh(frames);
    const step = { time: Number(time.replace(',', '.')) * 1000, pid, phase, level: level.length, command };
    return [{ ...step, ...place }];
  });
  // The parts of a pipeline write in any order.
  steps.sort((a, b) => a.time - b.time);
  if (shell === 'bash') placeEvals(steps);
  return steps;
}

type Place = Pick<Step, 'file' | 'line' | 'depth'>;

// The last two frames are the file that sources the rc file, and the shell.
function placeInBash(frames: string, rc: string): Place {
  const lines = frames.trim().split(' ').slice(0, -2);
  return { file: lines.length > 0 ? rc : '', line: Number(lines.at(-1) ?? 0), depth: lines.length - 1 };
}

function placeInZsh(frames: string): Place {
  const places = frames
    .split('\x1c')
    .filter((frame) => /\/.*:\d+$/.test(frame) && !/myshell-probe-/.test(frame));
  const [, file = '', line = 0] = /^(.*):(\d+)$/.exec(places.at(-1) ?? '') ?? [];
  return { file, line: Number(line), depth: places.length - 1 };
}

// Inside an eval, bash counts lines on from that of the eval. What follows the last command that the
// shell itself ran in there is a substitution of the next line.
function placeEvals(steps: Step[]): void {
  let open: Step | undefined;
  let pending: Step[] = [];
  for (const step of steps) {
    if (open && step.level > open.level && !step.phase) {
      pending.push(step);
      if (step.pid !== open.pid) continue;
      for (const inner of pending) Object.assign(inner, { line: open.line, depth: inner.depth + 1 });
    } else {
      open = step.depth === 0 && programOf(step) === 'eval' ? step : undefined;
    }
    pending = [];
  }
}

/** The command's words, without assignments and `command` in front. Only the first few are read. */
export function wordsOf({ command }: Step): string[] {
  const start = command.slice(0, 4096).replace(/\n.*/s, '');
  if (/^\w+(\[.*\])?\+?=\(/.test(start)) return [];
  let words: string[];
  try {
    // Under RC_QUOTES, zsh doubles a quote inside quotes.
    words = split(start.replace(/(?<=[^\\\s'=])''(?=[^\s\\])/g, "'\\''"));
  } catch {
    words = /^\w+\+?=/.test(start) ? [] : start.split(' ');
  }
  const first = words.findIndex((word) => !PREFIXES.has(word) && !/^\w+(\[.*\])?\+?=/.test(word));
  return first < 0 ? [] : words.slice(first);
}

export function programOf(step: Step): string {
  // Most commands begin with a plain word, and splitting them all would be slow.
  const word = /^[\w./[:-]+(?= |$)/.exec(step.command)?.[0];
  return word && !PREFIXES.has(word) ? word : (wordsOf(step)[0] ?? '');
}

/** The file that a step sources, as it was named. */
export function sourcedBy(step: Step): string | undefined {
  return ['.', 'source'].includes(programOf(step))
    ? wordsOf(step).find((word, at) => at && word !== '--')
    : undefined;
}
