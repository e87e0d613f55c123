import { Fault, isDiskFault, plainReason } from '@myshell/lib/download/fault';
import { eachAtOnce } from '@myshell/lib/each';
import { codeOf } from '@myshell/lib/errors';
import { Failure } from '@myshell/sdk';
import type { Context } from './plan.js';

const CONNECTIONS = 4;
const OUTAGES_IN_A_ROW = 8;

/** Works through paths a few at a time. One that fails is noted; a source that is down ends the sync. */
export async function tryEach<T extends { path: string }>(
  items: T[],
  { problems, signal }: Context,
  work: (item: T) => Promise<void>,
): Promise<void> {
  let outages = 0;
  await eachAtOnce(items, CONNECTIONS, async (item) => {
    try {
      await work(item);
      outages = 0;
    } catch (error) {
      signal.throwIfAborted();
      if (!(error instanceof Fault) && codeOf(error) === 'MYSHELL_FAILED') throw error;
      const problem = `${item.path}: ${plainReason(error)}`;
      if (error instanceof Fault && error.details.transient) outages++;
      if (isDiskFault(error) || outages >= OUTAGES_IN_A_ROW) throw new Failure(problem);
      problems.push(problem);
    }
  });
}
