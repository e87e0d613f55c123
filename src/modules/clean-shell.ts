// Runs code in a shell that has read no rc file, has no terminal, and is ended at a time limit.
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Shell } from '../config/paths.js';
import { requireProgram } from '../lib/programs.js';
import { quote } from '../lib/quote.js';
import { MIB, readText } from '../lib/read.js';
import { Failure } from '../sdk/errors.js';
import { readSnapshot, recorderFile, type Snapshot } from './snapshot.js';

const TIME_LIMIT = 10;
const OUTPUT_LIMIT = 16 * MIB;
// What is said only because there is no terminal.
const NO_TERMINAL = /^.*(can't change option: (zle|monitor)|line editing not enabled|^stty: ).*\n/gm;
const NO_RC: Record<Shell, string[]> = { bash: ['--norc', '--noprofile'], zsh: ['-f'] };

export interface Trial {
  before: Snapshot;
  after: Snapshot;
  status: number;
  stdout: string;
  stderr: string;
  /** What this run alone had: its folder and its process id. */
  passing: string[];
}

/** Runs `prelude`, then `code` between two snapshots. Throws a Failure, worded as "it ...", if that never ends. */
export async function tryInShell(
  shell: Shell,
  env: NodeJS.ProcessEnv,
  prelude: string,
  code: string,
): Promise<Trial> {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'myshell-record-')));
  const file = (name: string): string => quote(join(dir, name));
  const read = (name: string): string | undefined => readText(join(dir, name), OUTPUT_LIMIT);
  try {
    writeFileSync(join(dir, 'prelude'), prelude);
    writeFileSync(join(dir, 'code'), `${code}\n`);
    // One line, so that it is parsed before the code can define an alias.
    const steps = [
      `. ${quote(recorderFile(shell))}; _myshell_prepare_recording; . ${file('prelude')}`,
      `_myshell_snapshot ${file('before')}`,
      `. ${file('code')} >${file('stdout')} 2>${file('stderr')}; builtin echo $? >|${file('status')}`,
      `_myshell_snapshot ${file('after')}`,
    ];
    const pid = await runLimited(shell, [...NO_RC[shell], '-ic', steps.join('; ')], dir, env);
    const [before, after] = ['before', 'after'].map((name) => readSnapshot(join(dir, name)));
    if (!before || !after) throw new Failure(`it ends the shell${lastWords(read('stderr'))}`);
    const stdout = read('stdout') ?? '';
    const stderr = (read('stderr') ?? '').replace(NO_TERMINAL, '');
    return { before, after, status: Number(read('status')), stdout, stderr, passing: [dir, String(pid)] };
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

export function lastWords(output = ''): string {
  const line = output
    .replace(/^exit$/m, '')
    .trim()
    .split('\n')
    .at(-1);
  return line ? `: ${line.slice(0, 300)}` : '';
}

async function runLimited(
  shell: Shell,
  args: string[],
  cwd: string,
  env: NodeJS.ProcessEnv,
): Promise<number> {
  const { execa } = await import('execa');
  // No pipes, which a daemon that the code starts would hold open. Its own session has no terminal.
  const child = execa(requireProgram(shell), args, {
    cwd,
    env,
    extendEnv: false,
    stdio: 'ignore',
    detached: true,
    reject: false,
  });
  const pid = child.pid ?? 0;
  const end = (): void => {
    if (pid) process.kill(-pid, 'SIGKILL');
  };
  const interrupted = (): void => {
    end();
    process.exit(130);
  };
  const timer = setTimeout(end, TIME_LIMIT * 1000);
  process.once('SIGINT', interrupted);
  const { signal } = await child;
  clearTimeout(timer);
  process.off('SIGINT', interrupted);
  if (signal === 'SIGKILL') throw new Failure(`it did not finish in ${TIME_LIMIT} seconds`);
  return pid;
}
