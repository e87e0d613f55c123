import { paint, type Style } from '@myshell/lib/color';
import { printable } from '@myshell/lib/text';
import type { Finder, Match } from './find/match.js';

const COLORS: [Finder, Style][] = [
  ['attribute', 'green'],
  ['srcset', 'magenta'],
  ['css', 'yellow'],
  ['script', 'blue'],
  ['playlist', 'red'],
  ['text', 'cyan'],
];

export function legend(): string {
  const names = COLORS.map(([finder, color]) => paint(color, finder, process.stderr));
  return [...names, paint('bold', 'overlap', process.stderr)].join(' ');
}

/** The page with each finder's matches in its colour, and in bold where several found the same. */
export function highlight(page: string, matches: Match[]): string {
  const text = page.replace(/(?<=\/\/)[^\s/"'<>@]+(?=@)/g, (login) => '*'.repeat(login.length));
  // For each character, a bit for each finder that matched it.
  const marks = new Uint8Array(text.length);
  for (const { finder, start, end } of matches) {
    const bit = 1 << COLORS.findIndex(([name]) => name === finder);
    for (let at = start; at < end; at++) marks[at] = (marks[at] ?? 0) | bit;
  }
  const pieces: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    const mark = marks[start] ?? 0;
    while (marks[end] === mark) end++;
    const piece = text
      .slice(start, end)
      .replace(/\r\n?/g, '\n')
      .replace(/[^\n\t]+/g, printable);
    const [color, another] = COLORS.filter((_color, bit) => mark & (1 << bit)).map(([, style]) => style);
    pieces.push(color ? paint(another ? ['bold', color] : color, piece) : piece);
  }
  return pieces.join('');
}
