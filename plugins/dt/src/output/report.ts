// Results on stdout: a line for each host as it ends, or all at the end as groups or JSON.
import { paint } from '@myshell/lib/color';
import { digest } from '@myshell/lib/digest';
import { printable } from '@myshell/lib/text';
import { type Host, labelOf } from '../hosts/address.js';
import { foldRanges } from '../hosts/ranges.js';
import type { Watcher } from '../run/fan-out.js';
import type { Result } from '../run/outcome.js';
import { answerOf, toBytes } from './answer.js';
import { type Entry, groupEntry, hostEntry } from './json.js';
import { Progress } from './progress.js';

export interface Form {
  /** The command's name, for the lines. */
  command: string;
  json?: boolean | undefined;
  group?: boolean | undefined;
}

export class Report implements Watcher {
  readonly #progress: Progress;
  readonly #kept = new Map<Host, Result>();
  readonly #groups = new Map<string, { model: Result; labels: string[] }>();
  readonly #okay = paint('green', 'okay');
  readonly #fail = paint('red', 'fail');
  #held: string[] | undefined;

  constructor(
    private readonly hosts: Host[],
    private readonly form: Form,
  ) {
    this.#progress = new Progress(hosts.length);
  }

  started(host: Host): void {
    this.#progress.started(host);
  }

  ended(result: Result): void {
    this.#progress.ended(result.host, result.status === 0);
    if (this.form.group) this.#addToGroup(result);
    else if (this.form.json) this.#kept.set(result.host, result);
    else this.#print([this.#line(result.status === 0, labelOf(result.host), answerOf(result))]);
  }

  /** Holds the output back while the user is asked something. */
  async paused<T>(ask: () => Promise<T>): Promise<T> {
    const held: string[] = (this.#held = []);
    this.#progress.clear();
    this.#progress.hidden = true;
    try {
      return await ask();
    } finally {
      this.#held = undefined;
      this.#progress.hidden = false;
      this.#print(held);
    }
  }

  /** Reports answers that took no work, all at once. */
  answerAll(answer: (host: Host) => string): Entry[] {
    if (this.form.json || this.form.group) {
      const stderr = Buffer.alloc(0);
      for (const host of this.hosts)
        this.ended({ host, status: 0, stdout: Buffer.from(answer(host)), stderr, seconds: 0 });
    } else this.#print(this.hosts.map((host) => this.#line(true, labelOf(host), toBytes(answer(host)))));
    return this.#conclude();
  }

  /** Prints what waited for the end. Gives the data for --json. */
  finish(): Entry[] {
    const entries = this.#conclude();
    this.#progress.summarize();
    return entries;
  }

  #conclude(): Entry[] {
    this.#progress.stop();
    // The odd ones out come last, where the eye is.
    const groups = [...this.#groups.values()].sort((a, b) => b.labels.length - a.labels.length);
    for (const { labels } of groups) labels.sort();
    if (!this.form.json) {
      const folded = (labels: string[]): string => foldRanges(labels).join(',');
      this.#print(
        groups.map(({ model, labels }) => this.#line(model.status === 0, folded(labels), answerOf(model))),
      );
      return [];
    }
    if (this.form.group) return groups.map(({ model, labels }) => groupEntry(model, labels));
    return this.hosts.flatMap((host) => this.#kept.get(host) ?? []).map(hostEntry);
  }

  #addToGroup(result: Result): void {
    const key = digest(`${String(result.status)} ${result.stdout.length} ${answerOf(result)}`);
    const group = this.#groups.get(key) ?? { model: result, labels: [] };
    group.labels.push(labelOf(result.host));
    this.#groups.set(key, group);
  }

  #line(ok: boolean, label: string, answer: string): string {
    const verdict = ok ? this.#okay : this.#fail;
    const text = process.stdout.isTTY ? tame(answer) : answer;
    return `${verdict}::dt:${this.form.command}:${toBytes(label)}:${text}\n`;
  }

  #print(lines: string[]): void {
    if (this.#held) this.#held.push(lines.join(''));
    else if (lines.length > 0) {
      this.#progress.clear();
      process.stdout.write(lines.join(''), 'latin1');
    }
  }
}

// A host's output must not steer the terminal.
function tame(answer: string): string {
  return toBytes(Buffer.from(answer, 'latin1').toString().split('\t').map(printable).join('\t'));
}
