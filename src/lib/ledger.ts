// Stored state that grows an entry at a time: a line of JSON each, after one that gives the format.
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { MIB, readBytes } from './read.js';
import { Failure } from '../sdk/errors.js';

const LIMIT = 1024 * MIB;

export class Ledger<Entry extends object> {
  #descriptor: number | undefined;

  constructor(
    private readonly file: string,
    private readonly format: number,
  ) {}

  /** The entries, oldest first. One that a crash cut short is left out; a newer format is refused. */
  *read(): Generator<Entry> {
    const bytes = readBytes(this.file, LIMIT) ?? Buffer.alloc(0);
    for (let start = 0, end; start < bytes.length; start = end + 1) {
      end = bytes.indexOf('\n', start);
      if (end < 0) end = bytes.length;
      const line = parse(bytes.toString('utf8', start, end));
      if (line && line.format === undefined) yield line as Entry;
      else if (Number(line?.format) > this.format) {
        throw new Failure(
          `${this.file} is from a newer myshell (format ${Number(line?.format)}). Upgrade myshell to use it.`,
        );
      }
    }
  }

  add(entry: Entry): void {
    if (this.#descriptor === undefined) {
      fs.mkdirSync(dirname(this.file), { recursive: true });
      this.#descriptor = fs.openSync(this.file, 'a', 0o600);
      if (fs.fstatSync(this.#descriptor).size === 0)
        fs.writeFileSync(this.#descriptor, JSON.stringify({ format: this.format }));
    }
    // The line end comes first, so that an entry never joins one that was cut short.
    fs.writeFileSync(this.#descriptor, `\n${JSON.stringify(entry)}`);
  }

  close(): void {
    if (this.#descriptor !== undefined) fs.closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }
}

function parse(line: string): { format?: unknown } | undefined {
  try {
    return JSON.parse(line) as { format?: unknown };
  } catch {
    return undefined;
  }
}
