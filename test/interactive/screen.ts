import { eventually } from '@myshell/test/eventually';
import { Terminal } from '@myshell/test/terminal';

export const KEY = {
  up: '\x1b[A',
  down: '\x1b[B',
  left: '\x1b[D',
  ctrlLeft: '\x1b[1;5D',
  ctrlRight: '\x1b[1;5C',
  delete: '\x1b[3~',
  shiftTab: '\x1b[Z',
};

/** A shell on a screen, whose prompt ends in `$ `, `# ` or `% `. */
export class Screen extends Terminal {
  static async open(box, shell, options = {}) {
    const screen = new Screen(box, shell, options.args ?? ['-i'], options);
    await screen.waitFor(/[$#%]$/);
    return screen;
  }

  /** What stands behind the prompt, on the cursor's row. */
  line() {
    const buffer = this.xterm.buffer.active;
    const row = buffer.getLine(buffer.baseY + buffer.cursorY).translateToString(true);
    return row.replace(/^.*?[$#%]( |$)/, '').trimEnd();
  }

  /** Presses keys, and waits until the line reads so. */
  async press(keys, expected) {
    this.type(keys);
    await eventually(() => {
      if (this.line() !== expected)
        throw new Error(`Expected the line "${expected}" after ${JSON.stringify(keys)}:\n${this.screen()}`);
    });
  }

  /** Empties the line, in emacs mode. */
  async clear() {
    await this.press('\x05\x15', '');
  }

  /** Enters a line just as it is, and waits for the next prompt. */
  async enter(line) {
    const start = this.raw.length;
    this.type(`${line}\r`);
    await eventually(() => {
      if (
        !/\x1b\[\?2004l[^]*\x1b\[\?2004h|\n[^]*[$#%] /.test(this.raw.slice(start)) ||
        this.line() !== '' ||
        !/[$#%]$/.test(this.screen())
      )
        throw new Error(`No prompt after "${line}":\n${this.screen()}`);
    });
  }

  async exit() {
    this.type(' exit\r');
    await this.exited;
  }
}
