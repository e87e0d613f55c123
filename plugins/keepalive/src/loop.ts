import { setTimeout as sleep } from 'node:timers/promises';
import { signalStatus } from '@myshell/lib/interrupt';
import { counted } from '@myshell/lib/text';
import prettyMs from 'pretty-ms';
import { falseStart } from './cannot-start.js';
import { type Job, runOnce } from './child.js';
import { isStdoutClosed } from './closed-pipe.js';
import { Family } from './family.js';
import { announce, record } from './log.js';
import { type Ending, nextWait, type Policy } from './policy.js';
import { StopRequest } from './stop-request.js';

const OWN_SIGNAL_LAG = 100;

/** Runs the job until the policy or a signal ends it, and gives the exit status. */
export async function keepAlive(job: Job, policy: Policy): Promise<number> {
  const stop = new StopRequest();
  const family = new Family();
  try {
    const status = await restartLoop(job, policy, family, stop);
    if (!stop.signal) return status;
    await family.stop(stop.hurried);
    record(job.log, `Stopped by ${stop.signal}.`);
    return signalStatus(stop.signal);
  } finally {
    stop.close();
  }
}

async function restartLoop(job: Job, policy: Policy, family: Family, stop: StopRequest): Promise<number> {
  let wait: number | undefined;
  for (let restarts = 0; ; restarts++) {
    const ending = await runOnce(job, family, stop, restarts === 0);
    // Of a signal that was sent to the whole job, the child's end can be noticed first.
    if (ending.signal) await sleep(OWN_SIGNAL_LAG, true, { signal: stop.asked }).catch(() => false);
    if (stop.asked.aborted) return ending.status;
    if (ending.status === signalStatus('SIGPIPE') && isStdoutClosed()) return 0;

    const what = describe(job, ending);
    if (policy.onFailure && ending.status === 0) {
      record(job.log, what);
      return 0;
    }
    const obstacle = restarts === 0 && falseStart(job.program, ending);
    if (obstacle) {
      announce(job.log, `${what} ${obstacle}, so it is not restarted.`);
      return ending.status;
    }
    if (restarts === policy.maxRestarts) {
      announce(job.log, `${what} Giving up after ${counted(restarts, 'restart')}.`);
      return ending.status;
    }

    wait = nextWait(policy, ending, wait);
    announce(job.log, `${what} Restarting in ${prettyMs(wait)}.`);
    const waited = await sleep(wait, true, { signal: stop.asked }).catch(() => false);
    if (!waited) return ending.status;
  }
}

function describe({ program }: Job, { status, signal, duration }: Ending): string {
  return `${program} ended with ${signal ?? `status ${status}`} after ${prettyMs(duration)}.`;
}
