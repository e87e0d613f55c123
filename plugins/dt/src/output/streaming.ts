// Output that is passed on as it comes, to the screen or into files, and so is not in a host's result.
import { messageOf } from '@myshell/lib/errors';
import type { Host } from '@myshell/lib/hosts/address';
import { type Sink, STREAMS } from '../run/capture.js';
import { failed, hasAnswered, NOTHING, type Result } from '../run/outcome.js';
import type { OutputFolder } from './files.js';
import { LiveOutput } from './live.js';
import type { Screen } from './screen.js';

export class Streaming {
  readonly #live = new Map<Host, LiveOutput>();

  /** With a screen, lines are shown there. */
  constructor(
    private readonly screen: Screen | undefined,
    private readonly folder: OutputFolder | undefined,
  ) {}

  sinkFor(host: Host): Sink {
    if (this.screen && !this.#live.has(host)) this.#live.set(host, new LiveOutput(host, this.screen));
    return (stream, bytes) => {
      this.folder?.write(host, stream, bytes);
      this.#live.get(host)?.write(stream, bytes);
    };
  }

  /** Passes on what a result still holds, unless that is the reason of a failure, and gives what is left of it. */
  end(result: Result): Result {
    const { host } = result;
    try {
      const rest = hasAnswered(result) ? this.#drained(result) : result;
      return this.folder ? { ...rest, files: this.folder.filesOf(host) } : rest;
    } catch (error) {
      process.exitCode = 1;
      return { ...result, ...failed(messageOf(error)) };
    } finally {
      this.#live.get(host)?.end();
      this.#live.delete(host);
    }
  }

  #drained(result: Result): Result {
    const sink = this.sinkFor(result.host);
    for (const stream of STREAMS) sink(stream, result[stream]);
    return { ...result, stdout: NOTHING, stderr: NOTHING };
  }
}
