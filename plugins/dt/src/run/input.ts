// What a command gets on its stdin. Each host reads it anew, at its own pace.
import { randomUUID } from 'node:crypto';
import { fstatSync, unlinkSync } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '@myshell/lib/errors';
import { Failure } from '@myshell/sdk';

const CHUNK = 256 * 1024;

/** Its parts, in order. */
export type Input = (Buffer | Spool)[];

/** Bytes of any number, in a private file. The file has no name, so not even a kill leaves it behind. */
export class Spool {
  private constructor(private readonly file: FileHandle) {}

  static async from(source: AsyncIterable<Buffer>): Promise<Spool> {
    const path = join(tmpdir(), `dt-${randomUUID()}`);
    try {
      const file = await open(path, 'wx+', 0o600);
      unlinkSync(path);
      for await (const chunk of source) await file.appendFile(chunk);
      return new Spool(file);
    } catch (error) {
      throw new Failure(`Cannot keep what is to be sent in ${tmpdir()} (TMPDIR): ${messageOf(error)}`);
    }
  }

  async *read(): AsyncGenerator<Buffer> {
    for (let position = 0; ;) {
      const { buffer, bytesRead } = await this.file.read(Buffer.allocUnsafe(CHUNK), 0, CHUNK, position);
      if (bytesRead === 0) return;
      position += bytesRead;
      yield buffer.subarray(0, bytesRead);
    }
  }
}

export async function* chunksOf(input: Input): AsyncGenerator<Buffer> {
  for (const part of input) {
    if (part instanceof Spool) yield* part.read();
    else yield part;
  }
}

/** Reads stdin to its end, before any host is reached. */
export async function spoolStdin(): Promise<Input> {
  if (process.stdin.isTTY) process.stderr.write('Type what to send, and then Ctrl-D.\n');
  return [await Spool.from(process.stdin)];
}

/** Whether stdin seems to hold something. It is not read: a loop around dt may be waiting for it. */
export function isStdinRedirected(): boolean {
  const stats = fstatSync(0);
  return stats.isFIFO() || stats.isSocket() || (stats.isFile() && stats.size > 0);
}
