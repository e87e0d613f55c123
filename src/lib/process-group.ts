// The one runner of programs that start others: a shell that reads an rc file, npm, a module's command.
// Each gets a session of its own, so it has no terminal, and all that it started can be ended with it.
import { spawn } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { holdSignals } from './signals.js';
import { tellWaiter } from './waiter.js';

const KEPT_OUTPUT = 1024 * 1024;
// A daemon that left the group may hold the pipes open for ever.
const PIPE_GRACE = 200;

export interface GroupOptions {
  cwd?: string;
  /** The whole environment. By default, ours. */
  env?: NodeJS.ProcessEnv;
  /** In milliseconds. */
  timeout?: number;
  /** Ends the group. The run then throws the signal's reason. */
  signal?: AbortSignal;
  /** Written to stdin, which then stays open. Without it, stdin is /dev/null. */
  input?: string;
  /** What a waiting user is told: "recording the module nvm". */
  doing?: string;
}

export interface GroupResult {
  pid: number;
  /** Undefined where a signal ended it. */
  exitCode: number | undefined;
  signal: NodeJS.Signals | undefined;
  timedOut: boolean;
  /** The last MiB of each. */
  stdout: string;
  stderr: string;
}

/**
 * Runs a program to its end, then ends whatever it left running. On Ctrl-C, TERM, HUP or QUIT the group is
 * ended and this throws `Interrupted`, so that callers' `finally` blocks run. It also ends if we are killed.
 */
export function runGroup(file: string, args: string[], options: GroupOptions = {}): Promise<GroupResult> {
  return holdSignals(async (interrupted) => {
    const stop = AbortSignal.any([interrupted, ...(options.signal ? [options.signal] : [])]);
    stop.throwIfAborted();
    if (options.doing) tellWaiter(options.doing);
    const result = await supervise(file, args, options, stop);
    stop.throwIfAborted();
    return result;
  });
}

/** Runs work with a private temporary folder, which is removed however this process ends. */
export function withScratchFolder<T>(prefix: string, work: (folder: string) => Promise<T>): Promise<T> {
  return holdSignals(async () => {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), prefix)));
    // The pause lets the groups that write there be ended first.
    const dismiss = ifWeDie('sleep 1; rm -rf -- "$0"', folder);
    try {
      return await work(folder);
    } finally {
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
      dismiss();
    }
  });
}

function supervise(
  file: string,
  args: string[],
  { cwd, env, timeout, input }: GroupOptions,
  stop: AbortSignal,
): Promise<GroupResult> {
  return new Promise((resolve, reject) => {
    const stdin = input === undefined ? 'ignore' : 'pipe';
    const child = spawn(file, args, { cwd, env, detached: true, stdio: [stdin, 'pipe', 'pipe'] });
    child.once('error', reject);
    const { pid } = child;
    if (pid === undefined) return;

    const dismiss = ifWeDie('kill -s KILL -- "-$0"', String(pid));
    const [stdout, stderr] = [collect(child.stdout), collect(child.stderr)];
    child.stdin?.on('error', () => undefined).write(input);
    const end = (): void => endGroup(pid);
    let timedOut = false;
    const giveUp = (): void => {
      timedOut = true;
      end();
    };
    const timer = timeout === undefined ? undefined : setTimeout(giveUp, timeout);
    stop.addEventListener('abort', end);

    child.once('exit', () => {
      clearTimeout(timer);
      stop.removeEventListener('abort', end);
      end();
      dismiss();
      setTimeout(
        () => setImmediate(() => child.stdio.forEach((pipe) => pipe?.destroy())),
        PIPE_GRACE,
      ).unref();
    });
    child.once('close', (code, signal) => {
      const ending = { exitCode: code ?? undefined, signal: signal ?? undefined, timedOut };
      resolve({ pid, ...ending, stdout: stdout(), stderr: stderr() });
    });
  });
}

function collect(stream: Readable | null): () => string {
  let text = '';
  stream?.setEncoding('utf8').on('data', (piece: string) => (text = (text + piece).slice(-KEPT_OUTPUT)));
  return () => text;
}

function endGroup(pid: number): void {
  try {
    process.kill(-pid, 'SIGKILL');
  } catch {
    // Nothing of it is left.
  }
}

/** Has a script run if this process ends, by `kill -9` too, before the returned function is called. */
function ifWeDie(script: string, argument: string): () => void {
  const watchdog = spawn('/bin/sh', ['-c', `read -r _ || { ${script}; }`, argument], {
    cwd: '/',
    env: { PATH: `/usr/bin:/bin:${process.env.PATH ?? ''}` },
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  watchdog.on('error', () => undefined);
  watchdog.stdin.on('error', () => undefined);
  return () => void watchdog.stdin.end('\n');
}
