// Waits until an order has had its effect.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isExecutable, run } from '@myshell/lib/programs';
import { ServiceError } from './error.js';
import type { Order } from './orders.js';
import type { StatusFile } from './status.js';
import { readStatus } from './supervisor.js';

/** Both supervisors take a run of under a second for a failed one. */
const SETTLED = 1200;
const POLL = { first: 10, last: 500 };

interface Wait {
  service: { name: string; path: string };
  order: Order;
  before: StatusFile;
  timeout: number;
  signal?: AbortSignal;
}

export async function waitFor({ service, order, before, timeout, signal }: Wait): Promise<StatusFile> {
  const start = performance.now();
  const waited = (): number => performance.now() - start;
  const runs = new Set<number>();
  for (;;) {
    const now = readStatus(service.path);
    if (now.since !== before.since) runs.add(now.since);
    let lack = `Its state is ${now.pid ? `${now.state}, with pid ${now.pid}` : now.state}.`;
    if (order.isDone(now, before)) {
      if (!order.mustLast) return now;
      const isTooYoung = Date.now() - now.since < Math.min(SETTLED, timeout / 2);
      if (isTooYoung || isZombie(now.pid)) lack = 'It has only just started.';
      else if (await passesCheck(service.path, timeout - waited(), signal)) return now;
      else lack = 'It runs, but its check script fails.';
    }
    if (order.mustLast && runs.size > 2) lack = 'It keeps ending.';
    if (waited() >= timeout)
      throw new ServiceError(
        'TIMEOUT',
        `${service.name} has not ${order.goal} after ${timeout / 1000}s. ${lack}`,
      );
    await sleep(Math.min(POLL.first + waited() / 20, POLL.last), undefined, { signal });
  }
}

/** As for sv, a service with a script named `check` is up only once that succeeds. */
async function passesCheck(folder: string, timeLeft: number, signal?: AbortSignal): Promise<boolean> {
  const script = join(folder, 'check');
  if (!isExecutable(script)) return true;
  const timeout = Math.ceil(Math.min(Math.max(timeLeft, 1000), 60_000));
  return !(await run(script, [], { cwd: folder, stdio: 'ignore', timeout, cancelSignal: signal })).failed;
}

// daemontools sleeps after it starts a service, and only then sees that it has ended.
function isZombie(pid: number | null): boolean {
  try {
    return /\) Z [^)]*$/.test(readFileSync(`/proc/${pid ?? 0}/stat`, 'latin1'));
  } catch {
    return false;
  }
}
