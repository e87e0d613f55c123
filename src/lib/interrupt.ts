import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The status that a shell gives a program that a signal ended. */
export function signalStatus(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}

/**
 * Runs work that must clean up after itself. Ctrl-C, TERM or HUP aborts the signal, with its name as the
 * reason, and sets the exit status; the work then ends in its own time. A second Ctrl-C ends the process.
 */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T | undefined> {
  const controller = new AbortController();
  const stop = (signal: NodeJS.Signals): void => {
    // TERM and HUP often come twice: to the whole job, and again when its shell ends.
    if (controller.signal.aborted && signal === 'SIGINT') process.exit(signalStatus(signal));
    controller.abort(signal);
  };
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    return await work(controller.signal);
  } catch (error) {
    if (controller.signal.aborted) return undefined;
    throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
    if (controller.signal.aborted)
      process.exitCode = signalStatus(controller.signal.reason as NodeJS.Signals);
  }
}
