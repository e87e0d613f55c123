// How results look. All text here has one character for each byte.
import { paint } from '@myshell/lib/color';
import { printable } from '@myshell/lib/text';
import type { Outcome } from '../run/outcome.js';
import { answerOf, outputOf, reasonOf, toBytes } from './answer.js';

const INDENT = '  ';
const DIFF_STYLES = { '+': 'green', '-': 'red', '@': 'cyan' } as const;

export class Layout {
  readonly #okay = paint('green', 'okay');
  readonly #fail = paint('red', 'fail');

  constructor(private readonly command: string) {}

  line(ok: boolean, label: string, answer: string): string {
    return `${ok ? this.#okay : this.#fail}::dt:${this.command}:${toBytes(label)}:${tame(answer)}\n`;
  }

  /** One line. A terminal gets output of several lines below it. */
  result(label: string, outcome: Outcome): string {
    const lines = process.stdout.isTTY ? outputOf(outcome).split(/\r?\n/) : [];
    if (lines.length < 2) return this.line(outcome.status === 0, label, answerOf(outcome));
    const body = lines.map((line) => `${INDENT}${tame(line)}\n`).join('');
    return this.line(outcome.status === 0, label, reasonOf(outcome)) + body;
  }

  /** The lines of a unified diff, to stand below a result. */
  diff(lines: string[]): string {
    const painted = lines.map((line) => {
      const style = Object.entries(DIFF_STYLES).find(([sign]) => line.startsWith(sign))?.[1];
      return style ? paint(style, tame(line)) : tame(line);
    });
    return painted.map((line) => `${INDENT}${line}\n`).join('');
  }
}

/** A host's output must not steer the terminal. */
export function tame(text: string, stream: NodeJS.WriteStream = process.stdout): string {
  if (!stream.isTTY) return text;
  return toBytes(Buffer.from(text, 'latin1').toString().split('\t').map(printable).join('\t'));
}
