import * as fs from 'node:fs';
import { unlessMissing } from '../errors.js';
import { readStored } from '../stored.js';
import type { Request, Version } from './transport.js';

const FORMAT = 1;
const { O_CREAT, O_NOFOLLOW, O_TRUNC, O_WRONLY } = fs.constants;

/** A download that has no final name yet: its bytes so far, and beside them a note of their version. */
export class Part {
  readonly #note: string;

  constructor(readonly file: string) {
    this.#note = `${file}.json`;
  }

  get size(): number {
    return fs.lstatSync(this.file, { throwIfNoEntry: false })?.size ?? 0;
  }

  /** Where to go on from, if anywhere. */
  resumePoint(): Request['resume'] {
    const { size } = this;
    const note = size > 0 ? (readStored(this.#note, FORMAT) as { version: Version } | undefined) : undefined;
    // Asking for the last byte again makes a part that is whole no special case.
    return note && { version: note.version, offset: Math.min(size, (note.version.size ?? Infinity) - 1) };
  }

  /** Lets `fill` write a version's bytes from `offset` on. Gives the offset at which it stopped. */
  async write(
    version: Version,
    offset: number,
    fill: (add: (piece: Buffer) => number) => Promise<void>,
  ): Promise<number> {
    const descriptor = fs.openSync(this.file, O_WRONLY | O_CREAT | O_NOFOLLOW | (offset ? 0 : O_TRUNC));
    try {
      // The note is whole before the first byte is written, and is read only once there is one.
      if (offset === 0) fs.writeFileSync(this.#note, JSON.stringify({ format: FORMAT, version }));
      await fill((piece) => {
        for (let done = 0; done < piece.length;)
          done += fs.writeSync(descriptor, piece, done, piece.length - done, offset + done);
        return (offset += piece.length);
      });
      if (version.modified !== undefined) fs.futimesSync(descriptor, new Date(), new Date(version.modified));
      return offset;
    } finally {
      fs.closeSync(descriptor);
    }
  }

  /** Gives the bytes their final name, in place of any file that has it. */
  moveTo(file: string | Buffer): void {
    fs.renameSync(this.file, file);
    unlessMissing(() => fs.unlinkSync(this.#note));
  }

  remove(): void {
    for (const file of [this.file, this.#note]) unlessMissing(() => fs.unlinkSync(file));
  }
}
