import { setMaxListeners } from 'node:events';

/** Runs work under a signal that aborts after some milliseconds, with its parent, or when the work ends. */
export async function within<T>(
  milliseconds: number,
  parent: AbortSignal,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal, parent);
  const abort = (): void => controller.abort(TIMED_OUT);
  const cancel = milliseconds < Infinity ? after(milliseconds, abort) : undefined;
  const forget = onAbort(parent, abort);
  try {
    return await work(controller.signal);
  } finally {
    cancel?.();
    forget();
    abort();
  }
}

const TIMED_OUT = Object.assign(new Error('timed out'), { code: 'ETIMEDOUT' });

/** A timer that lets answers be read first which came while this process was busy. Gives what cancels it. */
export function after(milliseconds: number, callback: () => void): () => void {
  let immediate: NodeJS.Immediate | undefined;
  const timer = setTimeout(() => (immediate = setImmediate(callback)), milliseconds);
  return () => {
    clearTimeout(timer);
    clearImmediate(immediate);
  };
}

/** Calls back when the signal aborts, or at once if it has. Gives what cancels that. */
export function onAbort(signal: AbortSignal, callback: () => void): () => void {
  if (signal.aborted) callback();
  else signal.addEventListener('abort', callback, { once: true });
  return () => signal.removeEventListener('abort', callback);
}

/** The outcome of work that cannot be cancelled, or a time-out if the signal aborts first. */
export function until<T>(signal: AbortSignal, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const forget = onAbort(signal, () => reject(TIMED_OUT));
    void work.then(resolve, reject).finally(forget);
  });
}

/** Waits some milliseconds, or less if the signal aborts. Gives whether the whole time passed. */
export function pause(milliseconds: number, signal: AbortSignal): Promise<boolean> {
  return new Promise((resolve) => {
    const cancel = after(milliseconds, () => {
      forget();
      resolve(true);
    });
    const forget = onAbort(signal, () => {
      cancel();
      resolve(false);
    });
  });
}

/** The first truthy result of several probes. One that throws counts as one that found nothing. */
export function firstOf<T>(probes: Promise<T | false | undefined>[]): Promise<T | undefined> {
  const found = async (probe: Promise<T | false | undefined>): Promise<T> =>
    (await probe) || Promise.reject(TIMED_OUT);
  return Promise.any(probes.map(found)).catch(() => undefined);
}
