// Turns the lines of clush back into an outcome for each host. clush cuts output at every \r, and says
// nothing when a host ends well, so clush-frame.sh sends the output in hex and then marks its end.
import { messageOf } from '@myshell/lib/errors';
import { SSH_FAILED } from '@myshell/lib/ssh';
import type { Capture, Stream } from './capture.js';
import { failed, FLOODED, type Outcome, timedOut } from './outcome.js';
import { shortened } from './ssh-messages.js';

/** A host that has not ended yet. */
export interface Waiter {
  capture: Capture;
  end: (outcome: Outcome) => void;
}

export class ClushReader {
  /** The hosts of which one stream has ended. */
  readonly #halfEnded = new Set<string>();
  /** Each host's stderr from before the frame, with the line ends that ssh gives its messages. */
  readonly #saidBefore = new Map<string, string>();
  #timedOut = false;
  /** What clush and its gateways last said of themselves. */
  #remarks: string[] = [];

  constructor(
    private readonly mark: string,
    private readonly waiting: Map<string, Waiter>,
  ) {}

  readOutput(line: string): void {
    this.#read('stdout', ...labelled(line));
  }

  readError(line: string): void {
    const [name, text] = labelled(line);
    const [, exited, status] = /^clush: (\S+): exited with exit code (\d+)$/.exec(line) ?? [];
    // The frame itself ends well, so this is a failure of ssh.
    if (exited) this.#end(exited, { status: Number(status) });
    else if (/^clush: \S+: command timeout$/.test(line)) this.#timedOut = true;
    else if (this.waiting.has(name)) this.#read('stderr', name, text);
    else if (line.trim() && !text.startsWith('** '))
      this.#remarks = [...this.#remarks.slice(-2), line.trim()];
  }

  /** Fails the hosts of which clush told no end. */
  finish(error: string | undefined, timeout = 0): void {
    const remarks = this.#remarks.join('; ') || 'clush ended without a word about this host';
    const reason = error ?? (this.#timedOut ? timedOut(timeout) : remarks);
    for (const name of this.waiting.keys()) this.#end(name, { status: null, error: reason });
  }

  #read(stream: Stream, name: string, text: string): void {
    // ssh, and the start-up files of the login shell, print before the frame.
    const [unframed = '', framed] = text.split(`${this.mark} `);
    const [kind, data = ''] = framed?.split(' ') ?? [];
    if (stream === 'stdout')
      this.#add(name, stream, Buffer.from(framed === undefined ? `${text}\n` : unframed));
    else if (unframed) this.#saidBefore.set(name, `${this.#saidBefore.get(name) ?? ''}${unframed}\r\n`);
    if (kind === 'data') this.#add(name, stream, Buffer.from(data, 'hex'));
    else if (kind === 'end' && this.#halfEnded.has(name))
      this.#end(name, { status: Number(data || SSH_FAILED) });
    else if (kind === 'end') this.#halfEnded.add(name);
  }

  #add(name: string, stream: Stream, bytes: Buffer): void {
    const capture = bytes.length > 0 ? this.waiting.get(name)?.capture : undefined;
    try {
      capture?.add(stream, bytes);
      if (capture?.isFlooded) this.#settle(name, failed(FLOODED));
    } catch (error) {
      this.#settle(name, failed(messageOf(error)));
    }
  }

  #end(name: string, ending: Pick<Outcome, 'status' | 'error'>): void {
    const output = this.waiting.get(name)?.capture.end();
    if (!output) return;
    const before = shortened(this.#saidBefore.get(name) ?? '').replaceAll('\r\n', '\n');
    this.#settle(name, { ...ending, ...output, stderr: Buffer.concat([Buffer.from(before), output.stderr]) });
  }

  #settle(name: string, outcome: Outcome): void {
    this.waiting.get(name)?.end(outcome);
    this.waiting.delete(name);
  }
}

function labelled(line: string): [name: string, text: string] {
  const end = line.indexOf(': ');
  return end < 0 ? ['', line] : [line.slice(0, end), line.slice(end + 2)];
}
