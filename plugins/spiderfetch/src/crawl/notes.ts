// What a crawl has learnt so far. An interrupted one runs again from its start, on these notes in place
// of the network, until it comes to what they lack.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { digest } from '@myshell/lib/digest';
import { unlessMissing } from '@myshell/lib/errors';
import { Ledger } from '@myshell/lib/ledger';
import { acquireLock } from '@myshell/lib/lock';
import { Failure } from '@myshell/sdk';
import type { Find } from './frontier.js';

/** What came of asking for a URL. */
export interface Answer {
  redirect?: string;
  /** The server said that there is no such thing. Any other failure is worth a try in the next run. */
  missing?: string;
  type?: string;
  /** The URL under which the folder of downloads knows it. */
  savedAs?: string;
}

type Note = { url: string; answer: Answer } | { url: string; level: number; finds: Find[] };

const FORMAT = 1;
const KEPT_FOR = 7 * 24 * 3_600_000;

/** Notes that last no longer than the process. */
export class Notes {
  readonly answers = new Map<string, Answer>();
  protected readonly finds = new Map<string, Find[]>();
  readonly #pages = new Map<string, Buffer>();

  add(note: Note): void {
    if ('answer' in note) this.answers.set(note.url, note.answer);
  }

  /** What an earlier run found on a page. */
  findsOn(url: string, level: number): Find[] | undefined {
    return this.finds.get(`${level} ${url}`);
  }

  keepPage(url: string, body: Buffer): void {
    this.#pages.set(url, body);
  }

  page(url: string): Buffer | undefined {
    return this.#pages.get(url);
  }
}

/** Notes on disk, for the next run of the same crawl. */
export class LastingNotes extends Notes {
  readonly #ledger: Ledger<Note>;

  private constructor(
    private readonly dir: string,
    private readonly release: () => void,
  ) {
    super();
    this.#ledger = new Ledger(join(dir, 'notes.jsonl'), FORMAT);
    for (const note of this.#ledger.read()) {
      if ('finds' in note) this.finds.set(`${note.level} ${note.url}`, note.finds);
      else super.add(note);
    }
  }

  /** `identity` is all that makes a crawl the same one. */
  static async open(crawls: string, identity: string, restart: boolean): Promise<LastingNotes> {
    const dir = join(crawls, digest(identity).slice(0, 32));
    for (const name of unlessMissing(() => fs.readdirSync(crawls)) ?? []) {
      const touched = fs.statSync(join(crawls, name, 'notes.jsonl'), { throwIfNoEntry: false })?.mtimeMs;
      if (touched && Date.now() - touched > KEPT_FOR) remove(join(crawls, name));
    }
    const release = await acquireLock(join(dir, 'lock'));
    if (!release) throw new Failure('The same crawl is running already. Wait for it, or end it.');
    if (restart) for (const name of ['notes.jsonl', 'pages']) remove(join(dir, name));
    return new LastingNotes(dir, release);
  }

  override add(note: Note): void {
    this.#ledger.add(note);
    super.add(note);
  }

  override keepPage(url: string, body: Buffer): void {
    fs.mkdirSync(join(this.dir, 'pages'), { recursive: true, mode: 0o700 });
    fs.writeFileSync(this.#fileOf(url), body);
  }

  override page(url: string): Buffer | undefined {
    return unlessMissing(() => fs.readFileSync(this.#fileOf(url)));
  }

  close({ finished }: { finished: boolean }): void {
    this.#ledger.close();
    this.release();
    if (finished || this.answers.size === 0) remove(this.dir);
  }

  #fileOf(url: string): string {
    return join(this.dir, 'pages', digest(url));
  }
}

function remove(path: string): void {
  fs.rmSync(path, { recursive: true, force: true });
}
