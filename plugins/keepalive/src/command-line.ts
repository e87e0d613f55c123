// Node can pass a program only UTF-8. Other bytes go as octal escapes, and sh turns them back.
import { encodeName, fsPath } from '@myshell/lib/bytes';

// The dot guards a last newline.
const UNESCAPE = 'for word do shift; word=$(printf %b. "$word"); set -- "$@" "${word%.}"; done; exec "$@"';

/** The program and arguments that run these words, byte for byte. */
export function commandLine(program: string, args: string[]): [string, string[]] {
  const words = [program, ...args];
  if (words.every((word) => fsPath(word) === word)) return [program, args];
  const escape = (word: string): string =>
    encodeName(word)
      .toString('latin1')
      .replace(/[\\\x80-\xff]/g, (byte) => `\\0${byte.charCodeAt(0).toString(8)}`);
  return ['/bin/sh', ['-c', UNESCAPE, 'keepalive', ...words.map(escape)]];
}
