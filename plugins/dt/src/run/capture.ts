// Gathers what a program prints, or passes it on as it comes.
import { Lines } from './lines.js';
import { type Outcome, OUTPUT_LIMIT } from './outcome.js';

export const STREAMS = ['stdout', 'stderr'] as const;
export type Stream = (typeof STREAMS)[number];

/** Takes a host's output as it comes, so that none of it need be kept. */
export type Sink = (stream: Stream, bytes: Buffer) => void;

export interface Destination {
  sink?: Sink | undefined;
  /** Lines of stderr that the outcome needs, and the sink must not get. */
  withhold?: RegExp | undefined;
}

// ssh ends its own messages as for a terminal, save for the first line of a fingerprint.
const FROM_SSH = /\r\n$|^The fingerprint for the /;

export class Capture {
  readonly #kept = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
  readonly #errorLines = new Lines((line) => this.#addErrorLine(line));
  #size = 0;
  #hasBegun = false;

  constructor(private readonly destination: Destination = {}) {}

  get isFlooded(): boolean {
    return this.#size > OUTPUT_LIMIT;
  }

  add(stream: Stream, bytes: Buffer): void {
    if (!this.destination.sink) this.#keep(stream, bytes);
    else if (stream === 'stderr') this.#errorLines.add(bytes);
    else this.#passOn(stream, bytes);
  }

  /** All that no sink has had. */
  end(): Pick<Outcome, Stream> {
    this.#errorLines.end();
    return { stdout: Buffer.concat(this.#kept.stdout), stderr: Buffer.concat(this.#kept.stderr) };
  }

  /** What ssh says before the command has begun is the reason of a failure, and no output. */
  #addErrorLine(line: Buffer): void {
    const text = line.toString('latin1');
    if (this.destination.withhold?.test(text) || (!this.#hasBegun && FROM_SSH.test(text)))
      this.#keep('stderr', line);
    else this.#passOn('stderr', line);
  }

  #passOn(stream: Stream, bytes: Buffer): void {
    this.#hasBegun = true;
    this.destination.sink?.(stream, bytes);
  }

  #keep(stream: Stream, bytes: Buffer): void {
    this.#size += bytes.length;
    if (!this.isFlooded) this.#kept[stream].push(bytes);
  }
}
