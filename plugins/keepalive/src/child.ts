import { closeSync } from 'node:fs';
import { signalStatus } from '@myshell/lib/interrupt';
import { quoteAll } from '@myshell/lib/quote';
import { execa, type Options } from 'execa';
import { cannotStart } from './cannot-start.js';
import { commandLine } from './command-line.js';
import type { Family } from './family.js';
import { openLog, record } from './log.js';
import type { Ending } from './policy.js';
import { hasTerminal, isInForeground } from './processes.js';
import type { StopRequest } from './stop-request.js';

export interface Job {
  program: string;
  args: string[];
  log?: string | undefined;
}

/** Runs the command until it ends, or until keepalive is stopped and stops it. */
export async function runOnce(
  job: Job,
  family: Family,
  stop: StopRequest,
  isFirst: boolean,
): Promise<Ending> {
  const log = openLog(job.log, isFirst);
  record(job.log, `Starting ${quoteAll([job.program, ...job.args])}`);
  const child = execa(...commandLine(job.program, job.args), {
    // execa's types know only the descriptors up to 9.
    stdio: ['inherit', log ?? 'inherit', log ?? 'inherit'] as Options['stdio'],
    // A session of its own holds the family together, but would cost it /dev/tty and Ctrl-Z.
    detached: !hasTerminal(),
    env: family.mark,
    cleanup: false,
    reject: false,
  });
  if (log !== undefined) closeSync(log);
  if (child.pid === undefined) throw cannotStart(job.program, (await child).cause);

  family.adopt(child.pid);
  await firstOf(child, stop.asked);
  // The terminal has sent its Ctrl-C to the child as well, and many programs take a second signal as "abort".
  if (stop.signal === 'SIGINT' && (await isInForeground())) await family.waitForChild(stop.hurried);
  await (stop.signal ? family.stop(stop.hurried) : family.clear(stop.hurried));

  const { exitCode = 1, signal, durationMs } = await child;
  return { status: signal ? signalStatus(signal) : exitCode, signal, duration: durationMs };
}

function firstOf(work: Promise<unknown>, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      signal.removeEventListener('abort', done);
      resolve();
    };
    signal.addEventListener('abort', done);
    work.then(done, done);
  });
}
