import { writeSync } from 'node:fs';
import xterm from '@xterm/headless';
import pty from 'node-pty';
import { onCleanup } from './cleanup.js';
import { eventually } from './eventually.js';

/** A program on a pty, drawn on a real terminal emulator. */
export class Terminal {
  /** Every byte that the program wrote. */
  raw = '';
  #marks = 0;
  #unsent = Buffer.alloc(0);
  #hasEnded = false;

  constructor(box, file, args = [], { cols = 120, rows = 40, env = {}, cwd = box.home } = {}) {
    this.xterm = new xterm.Terminal({ cols, rows, scrollback: 5000, allowProposedApi: true });
    const variables = Object.entries({ ...box.env, ...env }).filter(([, value]) => value !== undefined);
    // node-pty always sets TERM; env can take it away again.
    const words = ['-i', ...variables.map(([name, value]) => `${name}=${value}`), file, ...args];
    this.process = pty.spawn('/usr/bin/env', words, { cols, rows, cwd });
    this.process.onData((data) => this.xterm.write(data, () => (this.raw += data)));
    this.xterm.onData((reply) => this.type(reply));
    /** Resolves to the exit status. */
    this.exited = new Promise((done) => this.process.onExit(({ exitCode }) => done(exitCode)));
    this.process.onExit(() => (this.#hasEnded = true));
    onCleanup(async () => {
      this.process.kill('SIGHUP');
      const timer = setTimeout(() => this.process.kill('SIGKILL'), 2000);
      await this.exited;
      clearTimeout(timer);
    });
  }

  /** An interactive shell that has shown its first prompt. */
  static async open(box, shell, options = {}) {
    const terminal = new Terminal(box, shell, options.args ?? ['-i'], options);
    await terminal.waitFor(/[$#%>] ?$/);
    return terminal;
  }

  // node-pty's own write runs on another thread, and may find the pty closed after its test has ended.
  type(keys) {
    if (this.#hasEnded) return;
    this.#unsent = Buffer.concat([this.#unsent, Buffer.from(keys)]);
    try {
      this.#unsent = this.#unsent.subarray(writeSync(this.process.fd, this.#unsent));
    } catch (error) {
      // Any other means that the program has just ended.
      if (error.code !== 'EAGAIN') return;
    }
    if (this.#unsent.length > 0) setImmediate(() => this.type(''));
  }

  /** The rows of the screen and its scrollback, as they are drawn. */
  rows() {
    const buffer = this.xterm.buffer.active;
    const rows = Array.from({ length: buffer.length }, (_, row) =>
      buffer.getLine(row).translateToString(true).trimEnd(),
    );
    return rows.slice(0, rows.findLastIndex(Boolean) + 1);
  }

  screen() {
    return this.rows().join('\n');
  }

  /** The last cell at which `text` starts, for its colour. */
  cellAt(text) {
    const rows = this.rows();
    const row = rows.findLastIndex((line) => line.includes(text));
    return this.xterm.buffer.active.getLine(row).getCell(rows[row].indexOf(text));
  }

  waitFor(expected) {
    return eventually(() => {
      const screen = this.screen();
      if (typeof expected === 'string' ? screen.includes(expected) : expected.test(screen)) return screen;
      throw new Error(`Expected ${expected} on this screen:\n${screen}`);
    });
  }

  /** Types a command line into a shell, waits for the next prompt, and gives what was printed. `$?` is kept. */
  async run(command) {
    const mark = ++this.#marks;
    const start = this.raw.length;
    const signal = (edge) => `printf '\\033]9999;${edge}${mark}\\007'`;
    this.type(`${signal('a')}; ${command}; (s=$?; ${signal('z')}; exit $s) && :\r`);
    const output = new RegExp(`\x1b]9999;a${mark}\x07(.*)\x1b]9999;z${mark}\x07`, 's');
    return eventually(() => {
      const text = output.exec(this.raw.slice(start))?.[1];
      if (text === undefined || !/[$#%>]$/.test(this.screen())) {
        throw new Error(`"${command}" did not end on this screen:\n${this.screen()}`);
      }
      return text.replace(/\x1b\[[\d;?]*[A-Za-z]|\r/g, '').trimEnd();
    });
  }
}
