const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Listens for the signals that stop keepalive. None ends the process, which would leave the child behind. */
export class StopRequest {
  /** The first that came. */
  signal?: NodeJS.Signals;
  readonly #asked = new AbortController();
  readonly #hurried = new AbortController();
  readonly asked = this.#asked.signal;
  /** Aborted by a second Ctrl-C. Other signals often come twice, from the shell and from the kernel. */
  readonly hurried = this.#hurried.signal;

  constructor() {
    for (const signal of SIGNALS) process.on(signal, this.#receive);
  }

  close(): void {
    for (const signal of SIGNALS) process.off(signal, this.#receive);
  }

  readonly #receive = (signal: NodeJS.Signals): void => {
    if (this.signal && signal === 'SIGINT') this.#hurried.abort();
    this.signal ??= signal;
    this.#asked.abort();
  };
}
