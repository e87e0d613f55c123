// Turns a signal into an error, so that `finally` blocks run where Node would end at once.
import { setMaxListeners } from 'node:events';
import { signalStatus } from './interrupt.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Whoever catches errors should throw this one on. The command then ends quietly, with the signal's status. */
export class Interrupted extends Error {
  readonly code = 'MYSHELL_INTERRUPTED';
  readonly status: number;

  constructor(signal: NodeJS.Signals) {
    super(`Interrupted by ${signal}.`);
    this.status = signalStatus(signal);
  }
}

// One for the process: after a signal, nothing new may start.
const controller = new AbortController();
setMaxListeners(0, controller.signal);
let holders = 0;

function interrupt(signal: NodeJS.Signals): void {
  controller.abort(new Interrupted(signal));
}

/** Runs work during which a signal only aborts `interrupted`. Throws `Interrupted` once the work has ended. */
export async function holdSignals<T>(work: (interrupted: AbortSignal) => Promise<T>): Promise<T> {
  controller.signal.throwIfAborted();
  if (holders++ === 0) for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    return await work(controller.signal);
  } finally {
    // After a signal the handlers stay, so that a second one cannot cut the clean-up short.
    if (--holders === 0 && !controller.signal.aborted)
      for (const signal of SIGNALS) process.off(signal, interrupt);
    controller.signal.throwIfAborted();
  }
}
