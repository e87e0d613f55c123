// Reads the xtrace that shell/*/probe.* asks for.
import { split } from 'shlex';
import type { Shell } from '../../config/paths.js';

export interface Frame {
  file: string;
  line: number;
}

/** One command that ran. Its own file and line are those of the start-up file that led to it. */
export interface Step extends Frame {
  time: number;
  pid: string;
  /** Empty during the rc file, `first` or `prompt` in a hook, and `end` in our own code. */
  phase: string;
  /** The way from the start-up file to the command, through sourced files and functions. */
  frames: Frame[];
  /** How many of those lie between the start-up file and the command. */
  depth: number;
  /** In bash: how deep it is in evals, substitutions and sourced files. */
  level: number;
  /** Expanded, and quoted again. */
  command: string;
}

const HEADER = /(\++)\x1e([\d.,]+)\x1f(\d*)\x1f(\w*)\x1f([^\x1d\n]*)\x1d/g;
const TRAP = /^(\[\[ ! \/dev\/fd\/2 -ef |exec$|\[\[ (\d+ == [\\\d]+|\w+ == \*x\*) \]\]$)/;
const PREFIXES = new Set(['builtin', 'command', 'exec', 'noglob', 'nocorrect']);
// An rc file's own lines are seldom deeper in files that it sources.
const DEEPEST_LINE = 6;

export function readTrace(trace: string, shell: Shell): Step[] {
  const headers = [...trace.matchAll(HEADER)];
  const steps = headers.flatMap((header, index): Step[] => {
    const [whole, level = '', time = '', pid = '', phase = '', stack = ''] = header;
    const command = trace.slice(header.index + whole.length, headers[index + 1]?.index).trimEnd();
    if (TRAP.test(command)) return [];
    const frames = (shell === 'bash' ? framesInBash(stack) : framesInZsh(stack)).filter(isUsers).reverse();
    const step = { time: Number(time.replace(',', '.')) * 1000, pid, phase, level: level.length, command };
    return [{ ...step, frames, file: '', line: 0, depth: 0 }];
  });
  // The parts of a pipeline write in any order.
  steps.sort((a, b) => a.time - b.time);
  if (shell === 'bash') for (let depth = 0; depth < DEEPEST_LINE; depth++) placeEvals(steps, depth);
  return steps.map((step) => Object.assign(step, step.frames[0], { depth: step.frames.length - 1 }));
}

/** Whether the trace lasted to the end of the rc file, in its own form. */
export function isWhole(steps: Step[]): boolean {
  return (
    steps.some(({ phase }) => phase) &&
    !steps.some(({ command, file }) => file && /^(export )?'?PS4\+?=|^set \+x/.test(command))
  );
}

const isUsers = ({ file }: Frame): boolean => file !== '' && !file.includes('/myshell-probe-');

function framesInBash(stack: string): Frame[] {
  const [lines = '', ...files] = stack.split('\x1c');
  const numbers = lines.trim().split(' ');
  // A space parts each file from the next.
  return files.map((file, at) => ({
    file: at < files.length - 1 ? file.slice(0, -1) : file,
    line: Number(numbers[at]),
  }));
}

function framesInZsh(stack: string): Frame[] {
  return stack.split('\x1c').map((frame) => {
    const [, file = '', line = 0] = /^(.*\/.*):(\d+)$/.exec(frame) ?? [];
    return { file, line: Number(line) };
  });
}

// Inside an eval, bash counts lines on from that of the eval. What follows the last command that the
// shell itself ran in there is a substitution of the next line.
function placeEvals(steps: Step[], depth: number): void {
  let open: Step | undefined;
  let pending: Step[] = [];
  for (const step of steps) {
    if (open && step.level > open.level && !step.phase) {
      pending.push(step);
      if (step.pid !== open.pid) continue;
      for (const inner of pending)
        inner.frames = [...open.frames, { file: 'eval', line: 0 }, ...inner.frames.slice(depth + 1)];
    } else {
      open = step.frames.length === depth + 1 && /^(builtin )?eval /.test(step.command) ? step : undefined;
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
