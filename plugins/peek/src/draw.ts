// A look as lines of text. Columns have fixed widths, so that nothing jumps from one look to the next.
import { counted, paint, printable, widthOf } from '@myshell/sdk/terminal';
import prettyBytes from 'pretty-bytes';
import { HISTORY, type Look, RECENT, type Row } from './track.js';

export interface Window {
  columns: number;
  rows: number;
}

interface Column {
  title: string;
  width: number;
  /** The narrowest window that has room for it. */
  from: number;
  cell(row: Row, time: number): string;
}

const BARS = '▁▂▃▄▅▆▇█';
const COLUMNS: Column[] = [
  { title: 'AGE', width: 6, from: 0, cell: (row, time) => age(time - row.touched) },
  { title: 'SIZE', width: 7, from: 26, cell: (row) => prettyBytes(row.file.size) },
  {
    title: 'CHANGE',
    width: 8,
    from: 52,
    cell: (row) => (row.change ? prettyBytes(row.change, { signed: true }) : ''),
  },
  { title: 'RATE', width: 9, from: 40, cell: (row) => (row.rate ? `${prettyBytes(row.rate)}/s` : '') },
  { title: '', width: HISTORY, from: 66, cell: (row) => sparkline(row.rates) },
];

/** The table: whole, or the newest rows that fit in a window. */
export function draw({ rows, time }: Look, window: Window = { columns: Infinity, rows: Infinity }): string[] {
  const columns = COLUMNS.filter(({ from }) => window.columns >= from);
  const room = window.columns - 1 - columns.reduce((sum, { width }) => sum + width + 2, 0);
  const line = (cell: (column: Column) => string, name: string): string =>
    columns.reduce((text, column) => `${text}${cell(column).padStart(column.width)}  `, '') + fit(name, room);

  const shown = rows.length < window.rows ? rows : rows.slice(rows.length - Math.max(window.rows - 1, 1));
  const hidden = rows.length - shown.length;
  const heading = hidden ? `NAME (${counted(hidden, 'older file')} not shown)` : 'NAME';
  const lines = shown.map((row) => {
    const text = line((column) => column.cell(row, time), label(row, time));
    if (row.news?.event === 'gone') return paint('dim', text);
    return time - row.touched < RECENT ? paint('bold', text) : text;
  });
  const title = heading.length > room && hidden ? `NAME (+${hidden})` : heading;
  const header = line((column) => column.title, rows.length > 0 ? title : 'NAME (no files)');
  return [paint('dim', header), ...lines].slice(-window.rows);
}

function label({ file, news }: Row, time: number): string {
  if (!news || time - news.time >= RECENT) return printable(file.name);
  return printable(`${file.name} (${news.from === undefined ? news.event : `was ${news.from}`})`);
}

/** `45s`, `3m07s`, `5h20m`, `12d03h`, `400d`. */
export function age(milliseconds: number): string {
  const seconds = Math.max(Math.floor(milliseconds / 1000), 0);
  const both = (count: number, per: number, large: string, small: string): string =>
    `${Math.floor(count / per)}${large}${String(Math.floor(count % per)).padStart(2, '0')}${small}`;
  if (seconds < 60) return `${seconds}s`;
  if (seconds < 3600) return both(seconds, 60, 'm', 's');
  if (seconds < 86_400) return both(seconds / 60, 60, 'h', 'm');
  return seconds < 100 * 86_400 ? both(seconds / 3600, 24, 'd', 'h') : `${Math.floor(seconds / 86_400)}d`;
}

// The lowest bar is kept for no growth at all.
function sparkline(rates: readonly number[]): string {
  const peak = Math.max(...rates);
  return rates.map((rate) => BARS.charAt(Math.ceil((rate / peak) * (BARS.length - 1)))).join('');
}

/** Shortens text in the middle: the start of a name tells it from others, and so does the end. */
function fit(text: string, room: number): string {
  if (room === Infinity || widthOf(text) <= room) return text;
  if (room < 1) return '';
  const letters = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
  const take = (from: string[], space: number): string[] => {
    const count = from.findIndex((letter) => (space -= widthOf(letter)) < 0);
    return from.slice(0, count);
  };
  const head = take(letters, Math.floor((room - 1) / 2)).join('');
  const tail = take(letters.toReversed(), room - 1 - widthOf(head)).reverse();
  return `${head}…${tail.join('')}`;
}
