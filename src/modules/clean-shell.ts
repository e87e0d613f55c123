// Runs code between two snapshots, in a shell that has read no rc file and is ended at a time limit.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Shell } from '../config/paths.js';
import { shellFile } from '../config/shell-file.js';
import { decodeName, encodeName } from '../lib/bytes.js';
import { runGroup, withScratchFolder } from '../lib/process-group.js';
import { requireProgram } from '../lib/programs.js';
import { quote, quoteAll } from '../lib/quote.js';
import { MIB, readBytes } from '../lib/read.js';
import { Failure } from '../sdk/errors.js';
import { onTerminal } from './pty.js';
import { readSnapshot, recorderFile, type Snapshot } from './snapshot.js';
import { steadied } from './steady.js';

/** In seconds. */
const TIME_LIMIT = 10;
const BACKGROUND_LIMIT = 4;
const FILE_LIMIT = 256 * MIB;
// What is said only because there is no terminal.
const NO_TERMINAL = /^.*(can't change option: (zle|monitor)|line editing not enabled|^stty: ).*\n/gm;
const EDGE = '<myshell-output>';

export const NO_RC: Record<Shell, string[]> = { bash: ['--norc', '--noprofile'], zsh: ['-f'] };

/** The shell that code is tried in. */
export interface Stage {
  shell: Shell;
  /** By default, the first on PATH. */
  program?: string;
  env: NodeJS.ProcessEnv;
  /** Runs before the first snapshot. */
  prelude: string;
  /** Whether it has a terminal. All that it prints is then in `stdout`. */
  terminal?: boolean;
  /** In zsh: files that do nothing when they are sourced. */
  skipped?: string[];
  /** What a waiting user is told. */
  doing?: string;
}

export interface Trial {
  before: Snapshot;
  after: Snapshot;
  status: number;
  stdout: string;
  stderr: string;
  trace: string;
  /** Whether a program that it started was still running some seconds later. */
  lingers: boolean;
  /** What this run alone had. `folder` held its files, and the shell started in `cwd`. */
  own: { folder: string; cwd: string; pid: string; terminal: string };
}

/** A failure that is not the code's fault, and may be gone at the next try. */
export class PassingFailure extends Failure {}

/** Throws a Failure, worded as "it ...", if the code ends the shell or never ends. */
export function tryInShell(stage: Stage, code: string, traced = false): Promise<Trial> {
  return withScratchFolder('myshell-record-', async (folder) => {
    const read = (name: string): string =>
      decodeName(readBytes(join(folder, name), FILE_LIMIT) ?? Buffer.of());
    const cwd = join(folder, 'cwd');
    mkdirSync(cwd);
    // Under noclobber, zsh appends to no file that is missing.
    for (const name of ['trace', 'stdout', 'stderr']) writeFileSync(join(folder, name), '');
    writeFileSync(join(folder, 'prelude'), encodeName(stage.prelude));
    writeFileSync(join(folder, 'code'), encodeName(`${code}\n`));
    const [program = '', ...args] = commandFor(stage, folder, traced);
    const seconds = TIME_LIMIT * (stage.terminal ? 3 : 1);
    const { env, doing, terminal } = stage;
    const options = { cwd, env, doing, timeout: seconds * 1000, input: terminal ? '' : undefined };
    const ended = await runGroup(program, args, options);

    const [before, after] = ['before', 'after'].map((name) => readSnapshot(join(folder, name), true));
    const stdout = terminal ? (ended.stdout.split(EDGE)[1] ?? '') : read('stdout');
    const stderr = read('stderr').replace(NO_TERMINAL, '');
    if (!after && ended.timedOut) throw new Failure(`it did not finish in ${seconds} seconds`);
    if (
      /No space left on device|quota exceeded/i.test(stderr) ||
      !before ||
      (!after && existsSync(join(folder, 'status')))
    )
      throw new PassingFailure(`its recording could not be written to ${folder.replace(/\/[^/]*$/, '')}`);
    if (!after) throw new Failure(`it ends the shell${lastWords(stderr || (terminal ? stdout : ''))}`);
    const [status = '', pid = ''] = read('status').trim().split(' ');
    const own = { folder, cwd, pid, terminal: read('terminal').trim() };
    const lingers = ended.timedOut || existsSync(join(folder, 'lingers'));
    return steadied({
      before,
      after,
      status: Number(status),
      stdout,
      stderr,
      trace: read('trace'),
      lingers,
      own,
    });
  });
}

function commandFor(
  { shell, program: file, terminal, env, skipped }: Stage,
  folder: string,
  traced: boolean,
): string[] {
  const FOLDER = quote(folder);
  const stream = (name: string): string => (terminal ? '/dev/tty' : `${FOLDER}/${name}`);
  const trial = shellFile('record/trial.sh', {
    FOLDER,
    RECORDER: quote(recorderFile(shell)),
    EDGE: quote(terminal ? EDGE : ''),
    SKIP_FILES: skipped ? `_myshell_skip_files ${quoteAll(skipped)}` : '',
    TRACE_ON: traced ? `_myshell_trace_to ${FOLDER}/trace; set -x` : ':',
    TRACE_OFF: `${shell === 'zsh' && (traced || skipped) ? 'trap - DEBUG; ' : ''}set +x`,
    OUTPUT: stream('stdout'),
    ERRORS: traced ? `${FOLDER}/trace` : stream('stderr'),
  });
  const program = [file ?? requireProgram(shell), ...NO_RC[shell]];
  const supervisor = shellFile('record/supervise.sh', {
    FOLDER,
    TRIAL: quoteAll([...program, '-ic', trial]),
    SECONDS: String(BACKGROUND_LIMIT),
  });
  const words = [...program, '-c', supervisor];
  return terminal ? onTerminal(words, env) : words;
}

export function lastWords(output = ''): string {
  const line = output
    .replace(/^exit\r?$/m, '')
    .trim()
    .split('\n')
    .at(-1);
  return line ? `: ${line.slice(0, 300)}` : '';
}
