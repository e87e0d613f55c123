import { MIB } from '@myshell/lib/read';
import { NOTHING } from './outcome.js';

const NEWLINE = 10;

/** Cuts bytes that come in pieces into lines, each with its line end. One without an end goes out by the MiB. */
export class Lines {
  #rest: Buffer = NOTHING;

  constructor(private readonly take: (line: Buffer) => void) {}

  add(piece: Buffer): void {
    const bytes = this.#rest.length > 0 ? Buffer.concat([this.#rest, piece]) : piece;
    let start = 0;
    for (let end; (end = bytes.indexOf(NEWLINE, start) + 1) > 0; start = end)
      this.take(bytes.subarray(start, end));
    this.#rest = bytes.subarray(start);
    if (this.#rest.length >= MIB) this.end();
  }

  end(): void {
    if (this.#rest.length > 0) this.take(this.#rest);
    this.#rest = NOTHING;
  }
}
