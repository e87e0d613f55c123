// Starts the user's real shell, rc file and all, and asks it something.
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { packageRoot, type Shell, SHELLS } from '../config/paths.js';
import { rcFile } from '../init/rc.js';
import { tildify } from '../lib/home.js';
import { requireProgram } from '../lib/programs.js';
import { quote, quoteAll } from '../lib/quote.js';
import { MIB, readText } from '../lib/read.js';
import { lastWords } from '../modules/clean-shell.js';
import { readSnapshot, recorderFile, type Snapshot } from '../modules/snapshot.js';
import { Failure } from '../sdk/errors.js';
import { runOnTerminal, TIME_LIMIT } from './terminal.js';

const LIMIT = 256 * MIB;
const TIMED_STARTS = 5;
const NO_RC: Record<Shell, string> = { bash: '--norc', zsh: '-f' };

/** A shell, and the environment that a new terminal gives it. */
export interface Subject {
  shell: Shell;
  env: NodeJS.ProcessEnv;
}

export interface Started {
  /** From exec to the end of the rc file. Not a number where the shell has no clock. */
  ms: number;
  output: string;
  snapshot: Snapshot;
  /** The modules that loaders replayed. */
  loaded: string[];
  trace: string;
  /** The builtins and functions of a traced shell. */
  inner: string[];
}

interface Question {
  trace?: boolean;
  /** Asks for a snapshot, with the modules of these functions loaded. */
  describe?: string[];
}

/** The login shell, else the first that has an rc file. */
export function usualShell(): Shell {
  const login = SHELLS.find((shell) => shell === basename(process.env.SHELL ?? ''));
  return login ?? SHELLS.find((shell) => existsSync(rcFile(shell))) ?? 'bash';
}

export async function start({ shell, env }: Subject, question: Question = {}): Promise<Started> {
  const program = requireProgram(shell);
  const dir = mkdtempSync(join(tmpdir(), 'myshell-probe-'));
  const read = (name: string): string => readText(join(dir, name), LIMIT) ?? '';
  try {
    const words = question.trace ? traced(shell, program, dir, env) : [program];
    const command = quoteAll([...words, '-ic', afterRc(shell, dir, question)]);
    const driver = `${probe(shell, dir)}; _myshell_now >${quote(join(dir, 'began'))}; exec ${command}`;
    // A shell may trim its history file as it starts.
    const { output, timedOut } = await runOnTerminal([program, NO_RC[shell], '-c', driver], {
      ...env,
      HISTFILE: join(dir, 'history'),
    });
    if (!existsSync(join(dir, 'done'))) {
      const how = timedOut ? `did not finish in ${TIME_LIMIT} seconds` : 'ends the shell, or starts another';
      throw new Failure(`${tildify(rcFile(shell))} ${how}${lastWords(output) || '.'}`);
    }
    const clock = (name: string): number => parseFloat(read(name).replace(',', '.')) * 1000;
    return {
      ms: clock('ended') - clock('began'),
      output,
      snapshot: readSnapshot(join(dir, 'snapshot')) ?? (new Map() as Snapshot),
      loaded: read('loaded').match(/\S+/g) ?? [],
      trace: read('trace'),
      inner: read('inner').split('\n'),
    };
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

/** The fastest of a few starts: what else the machine does can only add to one. */
export async function startTime(subject: Subject): Promise<number> {
  const times: number[] = [];
  while (times.length < TIMED_STARTS) times.push((await start(subject)).ms);
  return Math.min(...times);
}

function probe(shell: Shell, dir: string): string {
  const files = [`${shell}/probe.${shell}`, 'shared/probe.sh'].map((file) =>
    join(packageRoot, 'shell', file),
  );
  return [`_myshell_probe=${quote(dir)}`, ...files.map((file) => `\\. ${quote(file)}`)].join('; ');
}

// Our code is read with the user's aliases off, but a snapshot shows the option as it was.
function afterRc(shell: Shell, dir: string, { trace, describe }: Question): string {
  const file = (name: string): string => quote(join(dir, name));
  const [off, on] =
    shell === 'bash'
      ? ['\\shopt -u expand_aliases', '\\shopt -s expand_aliases']
      : ['\\unsetopt aliases', '\\setopt aliases'];
  return [
    `_myshell_phase=end; \\set +e; ${off}; ${probe(shell, dir)}; _myshell_now >${file('ended')}`,
    `\\. ${quote(recorderFile(shell))}; ${on}`,
    ...(trace ? ['_myshell_end_trace; \\set +x'] : []),
    ...(describe ? [`_myshell_describe ${quoteAll(describe)}; _myshell_snapshot ${file('snapshot')}`] : []),
    `\\unset HISTFILE; \\: >${file('done')}`,
  ].join('; ');
}

/** A file of ours runs first and switches the trace on. The rc file is read from where it lies. */
function traced(shell: Shell, program: string, dir: string, env: NodeJS.ProcessEnv): string[] {
  if (shell === 'bash') {
    const rc = quote(rcFile(shell));
    writeFileSync(join(dir, 'rc'), `${probe(shell, dir)}; _myshell_trace; [[ ! -r ${rc} ]] || \\. ${rc}\n`);
    return [program, '--rcfile', join(dir, 'rc')];
  }
  const own = '${ZDOTDIR:-$HOME}/.zshenv';
  const lines = [
    env.ZDOTDIR ? `ZDOTDIR=${quote(env.ZDOTDIR)}` : 'unset ZDOTDIR',
    `${probe(shell, dir)}; _myshell_trace; setopt xtrace`,
    `[[ ! -r ${own} ]] || . ${own}`,
  ];
  writeFileSync(join(dir, '.zshenv'), `${lines.join('\n')}\n`);
  return ['/usr/bin/env', `ZDOTDIR=${dir}`, program];
}
