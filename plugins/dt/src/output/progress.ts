// One line at the foot of the terminal, under results that keep coming, and the summary that replaces it.
import { fstatSync } from 'node:fs';
import { paint } from '@myshell/lib/color';
import { counted } from '@myshell/lib/text';
import { type Host, labelOf } from '@myshell/lib/hosts/address';
import { foldRanges } from '@myshell/lib/hosts/ranges';

export class Progress {
  readonly #running = new Set<Host>();
  readonly #ended = new Set<Host>();
  readonly #start = performance.now();
  readonly #timer: NodeJS.Timeout | undefined;
  #okay = 0;
  #failed = 0;
  #shown = false;
  hidden = false;

  constructor(private readonly hosts: Host[]) {
    // A pager, or whatever else reads the pipe, has the terminal.
    const live = process.stderr.isTTY && process.env.TERM !== 'dumb' && !fstatSync(1).isFIFO();
    this.#timer = live ? setInterval(() => this.#draw(), 100).unref() : undefined;
  }

  started(host: Host): void {
    this.#running.add(host);
  }

  ended(host: Host, ok: boolean): void {
    this.#running.delete(host);
    this.#ended.add(host);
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
    const left = this.hosts.filter((host) => !this.#ended.has(host));
    if (!process.stderr.isTTY && left.length === 0) return;
    if (left.length > 0) process.stderr.write(`Not done: ${foldRanges(left.map(labelOf)).join(',')}\n`);
    const parts = [
      `${this.#okay} okay`,
      ...(this.#failed > 0 ? [paint('red', `${this.#failed} failed`, process.stderr)] : []),
      ...(left.length > 0 ? [paint('yellow', `stopped with ${left.length} not done`, process.stderr)] : []),
    ];
    const seconds = ((performance.now() - this.#start) / 1000).toFixed(1);
    process.stderr.write(`${counted(this.hosts.length, 'host')} in ${seconds}s: ${parts.join(', ')}\n`);
  }

  #draw(): void {
    if (this.hidden) return;
    const [oldest] = this.#running;
    const others = this.#running.size > 1 ? ` and ${this.#running.size - 1} more` : '';
    const line =
      `${this.#okay + this.#failed}/${this.hosts.length} done` +
      (this.#failed > 0 ? `, ${this.#failed} failed` : '') +
      (oldest ? `, waiting for ${labelOf(oldest)}${others}` : '');
    const fitted = line.slice(0, (process.stderr.columns || 80) - 1);
    process.stderr.write(`\r${paint('dim', fitted, process.stderr)}\x1b[K`);
    this.#shown = true;
  }
}
