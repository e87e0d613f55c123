import { closeSync, openSync, readSync } from 'node:fs';

const [ours, theirs] = [Buffer.allocUnsafeSlow(256 * 1024), Buffer.allocUnsafeSlow(256 * 1024)];

/** Whether `whole` begins with all the bytes of `start`. */
export function isPrefix(start: string | Buffer, whole: string | Buffer): boolean {
  return reading(start, (first) =>
    reading(whole, (second) => {
      for (let size; (size = readSync(first, ours)) > 0;) {
        if (readSync(second, theirs, 0, size, null) < size || ours.compare(theirs, 0, size, 0, size))
          return false;
      }
      return true;
    }),
  );
}

function reading<T>(file: string | Buffer, use: (descriptor: number) => T): T {
  const descriptor = openSync(file, 'r');
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
