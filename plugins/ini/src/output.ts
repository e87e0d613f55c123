import { encodeName } from '@myshell/lib/bytes';
import { printable } from '@myshell/lib/text';
import { unquote, valueSpan } from './values.js';

/** A script gets the file's own bytes. A terminal gets nothing that it would obey. */
export function print(text: string): void {
  const shown = process.stdout.isTTY ? text.replaceAll('\r\n', '\n').replace(/[^\n\t]+/g, printable) : text;
  process.stdout.write(encodeName(shown));
}

export function printLines(lines: string[]): void {
  print(lines.map((line) => `${line}\n`).join(''));
}

// oclif would print nothing for an empty string, and would parse any other as JSON.
export function printJson(data: unknown): void {
  const plain = (_: string, value: unknown): unknown =>
    value instanceof Map ? Object.fromEntries(value) : value;
  process.stdout.write(`${JSON.stringify(data, plain, 2)}\n`);
}

/** A key and its value as INI text. The value gets the first of `quotes` with which it reads back the same. */
export function assignment(key: string, value: string, quotes: string[]): string {
  const readsBack = (raw: string): boolean =>
    unquote(
      raw
        .split('\n')
        .map((line) => line.slice(...valueSpan(line, 0)))
        .join('\n'),
    ) === value;
  const raw = quotes.map((quote) => quote + value + quote).find(readsBack) ?? value;
  return `${key}=${raw.replace(/\n(?!\n)/g, '\n    ')}`;
}
