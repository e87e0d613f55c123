// Results on stdout: a line for each host as it ends, or all at the end as groups or JSON.
import { type Host, labelOf } from '@myshell/lib/hosts/address';
import type { Sink } from '../run/capture.js';
import type { Watcher } from '../run/fan-out.js';
import { INTERRUPTED, type Result, succeeded } from '../run/outcome.js';
import { toBytes } from './answer.js';
import type { OutputFolder } from './files.js';
import { foldedLabel, Groups } from './groups.js';
import { type Entry, groupEntry, hostEntry } from './json.js';
import { Layout } from './layout.js';
import { Progress } from './progress.js';
import { Screen } from './screen.js';
import { Streaming } from './streaming.js';

export interface Form {
  /** The command's name, for the lines. */
  command: string;
  json?: boolean | undefined;
  group?: boolean | undefined;
  diff?: boolean | undefined;
  live?: boolean | undefined;
  folder?: OutputFolder | undefined;
}

export class Report implements Watcher {
  readonly screen: Screen;
  readonly #progress: Progress;
  readonly #layout: Layout;
  readonly #streaming: Streaming | undefined;
  readonly #groups: Groups | undefined;
  readonly #kept = new Map<Host, Result>();

  constructor(
    private readonly hosts: Host[],
    private readonly form: Form,
  ) {
    const { command, group, diff, live, folder } = form;
    this.#progress = new Progress(hosts);
    this.screen = new Screen(this.#progress);
    this.#layout = new Layout(command);
    this.#streaming = live || folder ? new Streaming(live ? this.screen : undefined, folder) : undefined;
    this.#groups = group || diff ? new Groups() : undefined;
  }

  started(host: Host): void {
    this.#progress.started(host);
  }

  /** Where a host's output goes as it comes. Without one, it is kept for the host's result. */
  sinkFor(host: Host): Sink | undefined {
    return this.#streaming?.sinkFor(host);
  }

  ended(whole: Result): void {
    const result = this.#streaming?.end(whole) ?? whole;
    const { host, status, stdout, stderr, error, files = [] } = result;
    // A host that Ctrl-C cut short counts as not done, and is shown only for what it has printed.
    if (error !== INTERRUPTED) this.#progress.ended(host, status === 0);
    else if (stdout.length + stderr.length + files.length === 0) return;
    if (this.#groups) this.#groups.add(result);
    else if (this.form.json) this.#kept.set(host, result);
    else {
      const shown = files.length > 0 ? { ...result, stdout: Buffer.from(files.join(' ')) } : result;
      this.screen.print(this.#layout.result(labelOf(host), shown));
    }
  }

  /** Reports answers that took no work, all at once. */
  answerAll(answer: (host: Host) => string): Promise<Entry[]> {
    if (this.form.json || this.#groups || this.form.folder)
      for (const host of this.hosts) this.ended({ ...succeeded(answer(host)), host, seconds: 0 });
    else
      this.screen.print(
        this.hosts.map((host) => this.#layout.line(true, labelOf(host), toBytes(answer(host)))).join(''),
      );
    return this.#conclude();
  }

  /** Prints what waited for the end. Gives the data for --json. */
  async finish(): Promise<Entry[]> {
    const entries = await this.#conclude();
    this.#progress.summarize();
    return entries;
  }

  async #conclude(): Promise<Entry[]> {
    this.#progress.stop();
    const { json, diff } = this.form;
    const groups = this.#groups?.sorted();
    if (!groups) return json ? this.hosts.flatMap((host) => this.#kept.get(host) ?? []).map(hostEntry) : [];
    if (diff) {
      const { compare, comparisonEntry, showComparisons } = await import('./diff.js');
      if (json) return compare(groups).map(comparisonEntry);
      this.screen.print(showComparisons(compare(groups), this.#layout).join(''));
    } else if (json) return groups.map(({ model, labels }) => groupEntry(model, labels));
    else
      this.screen.print(groups.map((group) => this.#layout.result(foldedLabel(group), group.model)).join(''));
    return [];
  }
}
