// stdout and stderr, shared by results, the progress line and a question.
import type { Stream } from '../run/capture.js';
import type { Progress } from './progress.js';

export class Screen {
  #held: [text: string, stream: Stream][] | undefined;

  constructor(private readonly progress: Progress) {}

  /** `text` has one character for each byte. */
  print(text: string, stream: Stream = 'stdout'): void {
    if (this.#held) this.#held.push([text, stream]);
    else if (text) {
      this.progress.clear();
      process[stream].write(text, 'latin1');
    }
  }

  /** Holds the output back while the user is asked something. */
  async paused<T>(ask: () => Promise<T>): Promise<T> {
    const held: [string, Stream][] = (this.#held = []);
    this.progress.clear();
    this.progress.hidden = true;
    try {
      return await ask();
    } finally {
      this.#held = undefined;
      this.progress.hidden = false;
      for (const [text, stream] of held) this.print(text, stream);
    }
  }
}
