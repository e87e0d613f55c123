import { appendFileSync, writeFileSync } from 'node:fs';
import { Writable } from 'node:stream';
import { MIB } from '@myshell/lib/read';
import { MAX_TOTAL_SIZE } from '../limits.js';

/** Takes a download into a file, up to the limit. `select` gives the part of each piece to keep. */
export function sink(file: string, select = (piece: Buffer): Buffer => piece): Writable {
  let size = 0;
  writeFileSync(file, '');
  return new Writable({
    write(piece: Buffer, _encoding, done) {
      try {
        if ((size += piece.length) > MAX_TOTAL_SIZE)
          throw new Error(`it is over ${MAX_TOTAL_SIZE / MIB} MiB`);
        appendFileSync(file, select(piece));
        done();
      } catch (error) {
        done(error as Error);
      }
    },
  });
}
