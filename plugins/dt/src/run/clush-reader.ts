// Turns the lines of clush back into an outcome for each host. clush cuts output at every \r, and says
// nothing when a host ends well, so clush-frame.sh sends the output in hex and then marks its end.
import { failed, FLOODED, type Outcome, OUTPUT_LIMIT, timedOut } from './outcome.js';

interface Gathered {
  stdout: Buffer[];
  stderr: Buffer[];
  size: number;
}

export class ClushReader {
  readonly #gathered = new Map<string, Gathered>();
  #timedOut = false;
  /** What clush and its gateways last said of themselves. */
  #remarks: string[] = [];

  constructor(
    private readonly mark: string,
    private readonly waiting: Map<string, (outcome: Outcome) => void>,
  ) {}

  readOutput(line: string): void {
    const [name, text] = labelled(line);
    // The start-up files of the login shell print before the frame.
    const [unframed = '', framed] = text.split(`${this.mark} `);
    this.#add(name, 'stdout', Buffer.from(framed === undefined ? `${unframed}\n` : unframed));
    const [kind, data = ''] = framed?.split(' ') ?? [];
    if (kind === 'stdout' || kind === 'stderr') this.#add(name, kind, Buffer.from(data, 'hex'));
    else if (kind === 'end') this.#endFramed(name);
  }

  readError(line: string): void {
    const [name, text] = labelled(line);
    const [, exited, status] = /^clush: (\S+): exited with exit code (\d+)$/.exec(line) ?? [];
    // The frame itself ends well, so this is a failure of ssh.
    if (exited) this.#end(exited, Number(status));
    else if (/^clush: \S+: command timeout$/.test(line)) this.#timedOut = true;
    else if (this.waiting.has(name)) this.#add(name, 'stderr', Buffer.from(`${text}\n`));
    else if (line.trim()) this.#remarks = [...this.#remarks.slice(-2), line.trim()];
  }

  /** Fails the hosts of which clush told no end. */
  finish(error: string | undefined, timeout = 0): void {
    const remarks = this.#remarks.join('; ') || 'clush ended without a word about this host';
    const reason = error ?? (this.#timedOut ? timedOut(timeout) : remarks);
    for (const end of this.waiting.values()) end(failed(reason));
  }

  #add(name: string, stream: 'stdout' | 'stderr', bytes: Buffer): void {
    if (!this.waiting.has(name)) return;
    const gathered = this.#gathered.get(name) ?? { stdout: [], stderr: [], size: 0 };
    this.#gathered.set(name, gathered);
    gathered[stream].push(bytes);
    if ((gathered.size += bytes.length) > OUTPUT_LIMIT) this.#settle(name, failed(FLOODED));
  }

  #endFramed(name: string): void {
    const { stdout, stderr } = this.#output(name);
    const colon = stderr.lastIndexOf(`${this.mark}:`);
    const status = parseInt(stderr.toString('latin1', colon + this.mark.length + 1));
    if (colon < 0)
      this.#settle(name, failed('the host lacks od, tr, fold, sed or head, which clush runs need'));
    else this.#settle(name, { status, stdout, stderr: stderr.subarray(0, colon) });
  }

  #end(name: string, status: number): void {
    this.#settle(name, { status, ...this.#output(name) });
  }

  #output(name: string): Pick<Outcome, 'stdout' | 'stderr'> {
    const { stdout = [], stderr = [] } = this.#gathered.get(name) ?? {};
    return { stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr) };
  }

  #settle(name: string, outcome: Outcome): void {
    this.waiting.get(name)?.(outcome);
    this.waiting.delete(name);
    this.#gathered.delete(name);
  }
}

function labelled(line: string): [name: string, text: string] {
  const end = line.indexOf(': ');
  return end < 0 ? ['', line] : [line.slice(0, end), line.slice(end + 2)];
}
