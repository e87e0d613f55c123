// Local programs, each in a session of its own. There it has no terminal to ask on, and can be ended
// along with all that it started.
// Not execa: on kept connections starting programs is most of a run, and it makes each start dearer.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pipeline, type Readable } from 'node:stream';
import { messageOf } from '@myshell/lib/errors';
import { Capture, type Destination, STREAMS } from './capture.js';
import { chunksOf, type Input } from './input.js';
import { failed, FLOODED, INTERRUPTED, type Outcome, timedOut } from './outcome.js';

const GRACE = 1000;

export interface Launch {
  signal: AbortSignal;
  timeout?: number | undefined;
  input?: Input | undefined;
  env?: Record<string, string> | undefined;
}

interface Streams {
  stdout: Readable;
  stderr: Readable;
}

// Reading process.env is slow, so it is read once.
const inherited = { ...process.env };
const groups = new Set<number>();
// A closed pipe, or a second Ctrl-C, ends the process without unwinding.
process.on('exit', () => groups.forEach((group) => signalGroup(group, 'SIGKILL')));

/** Runs a program and keeps what it prints, unless that has a destination. */
export async function execute(file: string, args: string[], launch: Launch & Destination): Promise<Outcome> {
  const capture = new Capture(launch);
  const ending = await supervise(file, args, launch, (streams, stop) => {
    for (const name of STREAMS) {
      streams[name].on('data', (chunk: Buffer) => {
        try {
          capture.add(name, chunk);
          if (capture.isFlooded) stop(FLOODED);
        } catch (error) {
          stop(messageOf(error));
        }
      });
    }
  });
  return capture.isFlooded ? failed(FLOODED) : { ...ending, ...capture.end() };
}

/** Runs a program whose output `read` takes care of. It may call `stop`, with the reason. */
export async function supervise(
  file: string,
  args: string[],
  { signal, timeout, input, env }: Launch,
  read: (streams: Streams, stop: (reason: string) => void) => void,
): Promise<Pick<Outcome, 'status' | 'error'>> {
  if (signal.aborted) return failed(INTERRUPTED);
  const child = spawn(file, args, { detached: true, env: { ...inherited, ...env } });
  const { pid } = child;
  if (pid === undefined) return failed(messageOf((await once(child, 'error'))[0]));
  // A program need not read its input.
  if (input) pipeline(chunksOf(input), child.stdin, () => undefined);
  else child.stdin.on('error', () => undefined).end();

  let error: string | undefined;
  const timers: NodeJS.Timeout[] = [];
  const release = (): void => [child.stdout, child.stderr].forEach((stream) => stream.destroy());
  const stop = (reason: string): void => {
    if (error !== undefined) return;
    error = reason;
    signalGroup(pid, 'SIGTERM');
    timers.push(setTimeout(signalGroup, GRACE, pid, 'SIGKILL'));
    release();
  };
  const interrupt = (): void => stop(INTERRUPTED);

  groups.add(pid);
  signal.addEventListener('abort', interrupt);
  const deadline = timeout ? setTimeout(stop, timeout, timedOut(timeout)) : undefined;
  child.once('exit', () => {
    clearTimeout(deadline);
    // What it left in the background may hold the pipes for ever.
    timers.push(setTimeout(() => setImmediate(release), GRACE));
  });
  read(child, stop);

  await once(child, 'close');
  const { exitCode, signalCode: endedBy } = child;
  if (error !== undefined) signalGroup(pid, 'SIGKILL');
  timers.forEach(clearTimeout);
  signal.removeEventListener('abort', interrupt);
  groups.delete(pid);
  if (error === undefined && exitCode !== null) return { status: exitCode };
  return { status: null, error: error ?? `ended by ${endedBy ?? 'an error'}` };
}

function signalGroup(group: number, signal: NodeJS.Signals): void {
  try {
    process.kill(-group, signal);
  } catch {
    // It has ended already.
  }
}
