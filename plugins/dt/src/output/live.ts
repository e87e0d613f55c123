// --live: each line as it comes, behind its host's name.
import { paint } from '@myshell/lib/color';
import { type Host, labelOf } from '@myshell/lib/hosts/address';
import type { Stream } from '../run/capture.js';
import { Lines } from '../run/lines.js';
import { toBytes, withoutLineEnd } from './answer.js';
import { tame } from './layout.js';
import type { Screen } from './screen.js';

export class LiveOutput {
  readonly #lines: Record<Stream, Lines>;
  readonly #ready: string[] = [];

  constructor(
    host: Host,
    private readonly screen: Screen,
  ) {
    const linesFor = (stream: NodeJS.WriteStream): Lines => {
      const prefix = paint('cyan', `${toBytes(labelOf(host))}:`, stream);
      return new Lines((line) =>
        this.#ready.push(`${prefix} ${tame(withoutLineEnd(line.toString('latin1')), stream)}\n`),
      );
    };
    this.#lines = { stdout: linesFor(process.stdout), stderr: linesFor(process.stderr) };
  }

  write(stream: Stream, bytes: Buffer): void {
    this.#lines[stream].add(bytes);
    this.#print(stream);
  }

  /** Prints what has no line end. */
  end(): void {
    for (const stream of ['stdout', 'stderr'] as const) {
      this.#lines[stream].end();
      this.#print(stream);
    }
  }

  #print(stream: Stream): void {
    this.screen.print(this.#ready.splice(0).join(''), stream);
  }
}
