import { paint } from './color.js';
import { printable } from './text.js';

/** Tells the user, in one line on stderr, of something that does not end the command. */
export function warn(message: string): void {
  process.stderr.write(`${paint('yellow', 'myshell:', process.stderr)} ${printable(message)}\n`);
}
