import { withProgress } from '@myshell/lib/progress';

/** Prints lines in batches: one write for each of 100,000 would take longer than finding them. */
export class Output {
  #lines: string[] = [];
  #isHeld = false;

  readonly print = (line: string): void => {
    if (this.#lines.push(line) === 1) setImmediate(() => this.#flush());
  };

  /** Runs work under live progress. Lines for the same screen wait until that is gone. */
  async during(work: () => Promise<void>, progress: (() => string) | undefined): Promise<void> {
    const isLive = progress && process.stderr.isTTY;
    this.#isHeld = Boolean(isLive && process.stdout.isTTY);
    try {
      if (!isLive) await work();
      else {
        await withProgress('Fetching', (show) => {
          const timer = setInterval(() => show(progress()), 100);
          return work().finally(() => clearInterval(timer));
        });
      }
    } finally {
      this.#isHeld = false;
      this.#flush();
    }
  }

  #flush(): void {
    if (this.#isHeld || this.#lines.length === 0) return;
    process.stdout.write(`${this.#lines.join('\n')}\n`);
    this.#lines = [];
  }
}
