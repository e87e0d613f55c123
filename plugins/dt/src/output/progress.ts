// One line at the foot of the terminal, under results that keep coming, and the summary that replaces it.
import { fstatSync } from 'node:fs';
import { paint } from '@myshell/lib/color';
import { counted } from '@myshell/lib/text';
import { type Host, labelOf } from '../hosts/address.js';

export class Progress {
  readonly #running = new Set<Host>();
  readonly #start = performance.now();
  readonly #timer: NodeJS.Timeout | undefined;
  #okay = 0;
  #failed = 0;
  #shown = false;
  hidden = false;

  constructor(private readonly total: number) {
    // A pager, or whatever else reads the pipe, has the terminal.
    const live = process.stderr.isTTY && process.env.TERM !== 'dumb' && !fstatSync(1).isFIFO();
    this.#timer = live ? setInterval(() => this.#draw(), 100).unref() : undefined;
  }

  started(host: Host): void {
    this.#running.add(host);
  }

  ended(host: Host, ok: boolean): void {
    this.#running.delete(host);
    if (ok) this.#okay++;
    else this.#failed++;
  }

  clear(): void {
    if (this.#shown) process.stderr.write('\r\x1b[K');
    this.#shown = false;
  }

  stop(): void {
    clearInterval(this.#timer);
    this.clear();
  }

  /** On a terminal; anywhere, if the output lacks some hosts. */
  summarize(): void {
    const left = this.total - this.#okay - this.#failed;
    if (!process.stderr.isTTY && left === 0) return;
    const parts = [
      `${this.#okay} okay`,
      ...(this.#failed > 0 ? [paint('red', `${this.#failed} failed`, process.stderr)] : []),
      ...(left > 0 ? [paint('yellow', `stopped with ${left} not done`, process.stderr)] : []),
    ];
    const seconds = ((performance.now() - this.#start) / 1000).toFixed(1);
    process.stderr.write(`${counted(this.total, 'host')} in ${seconds}s: ${parts.join(', ')}\n`);
  }

  #draw(): void {
    if (this.hidden) return;
    const [oldest] = this.#running;
    const others = this.#running.size > 1 ? ` and ${this.#running.size - 1} more` : '';
    const line =
      `${this.#okay + this.#failed}/${this.total} done` +
      (this.#failed > 0 ? `, ${this.#failed} failed` : '') +
      (oldest ? `, waiting for ${labelOf(oldest)}${others}` : '');
    const fitted = line.slice(0, (process.stderr.columns || 80) - 1);
    process.stderr.write(`\r${paint('dim', fitted, process.stderr)}\x1b[K`);
    this.#shown = true;
  }
}
