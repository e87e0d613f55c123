import stringWidth from 'string-width';
import { paint } from './color.js';

export interface TableOptions {
  /** Column titles, shown in capitals. */
  header?: string[];
  /** The columns, counted from 0, that align right. */
  right?: number[];
}

/** Lines of aligned columns. Cells may be painted; pass names from outside through `printable` first. */
export function table(rows: string[][], { header, right = [] }: TableOptions = {}): string[] {
  const all = header ? [header.map((title) => paint('bold', title.toUpperCase())), ...rows] : rows;
  const widths: number[] = [];
  for (const row of all) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, widthOf(cell))));
  }
  const pad = (cell: string, column: number): string => {
    const gap = ' '.repeat((widths[column] ?? 0) - widthOf(cell));
    return right.includes(column) ? gap + cell : cell + gap;
  };
  return all.map((row) => row.map(pad).join('  ').trimEnd());
}

/** How many terminal columns the text takes. */
export function widthOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
}
