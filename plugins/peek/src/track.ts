// Compares one look with the one before.
import type { File } from './scan.js';

/** For this many milliseconds a file counts as just touched. */
export const RECENT = 5000;
export const HISTORY = 8;

type Event = 'new' | 'grew' | 'shrank' | 'touched' | 'renamed' | 'gone';

export interface Row {
  file: File;
  /** When it last changed. What was seen to happen counts for more than the file's own time. */
  touched: number;
  /** What happened since the last look. */
  event?: Event;
  /** Bytes since the last look. */
  change: number;
  /** Bytes a second. */
  rate: number;
  /** The latest rates, oldest first; empty while they are all zero. */
  rates: readonly number[];
  /** The last time that it came, went or moved. */
  news?: { event: 'new' | 'renamed' | 'gone'; time: number; from?: string };
}

export interface Look {
  time: number;
  /** Newest last. */
  rows: Row[];
}

const IDLE: readonly number[] = [];

export function firstLook(files: File[], time: number): Look {
  const rowOf = (file: File): Row => ({
    file,
    touched: Math.min(file.modified, time),
    change: 0,
    rate: 0,
    rates: IDLE,
  });
  return { time, rows: files.map(rowOf).sort(byAge) };
}

export function nextLook(last: Look, files: File[], time: number): Look {
  const present = last.rows.filter((row) => row.news?.event !== 'gone');
  const { before, vanished } = pair(present, files);
  const rows = files.map((file, index) => follow(before[index], file, last.time, time));

  for (const { file } of vanished) {
    const news = { event: 'gone', time } as const;
    rows.push({ file, touched: time, event: 'gone', change: -file.size, rate: 0, rates: IDLE, news });
  }
  const arrivals = new Set(rows.filter((row) => row.event).map((row) => row.file.name));
  for (const row of last.rows) {
    const lingers = row.news?.event === 'gone' && time - row.touched < RECENT && !arrivals.has(row.file.name);
    if (lingers) rows.push({ ...row, event: undefined, change: 0 });
  }
  return { time, rows: rows.sort(byAge) };
}

/** Finds each file's earlier row: the same file by the same name, else by another, else what had its name. */
function pair(rows: Row[], files: File[]): { before: (Row | undefined)[]; vanished: Iterable<Row> } {
  const byName = new Map(rows.map((row) => [row.file.name, row]));
  const before = new Array<Row | undefined>(files.length);
  const match = (find: (file: File) => Row | undefined): void =>
    files.forEach((file, index) => {
      const row = before[index] ? undefined : find(file);
      if (row && byName.delete(row.file.name)) before[index] = row;
    });

  match((file) => {
    const row = byName.get(file.name);
    return row?.file.inode === file.inode && row.file.born === file.born ? row : undefined;
  });
  const byIdentity = new Map([...byName.values()].map((row) => [identity(row.file), row]));
  match((file) => byIdentity.get(identity(file)));
  match((file) => byName.get(file.name));
  return { before, vanished: byName.values() };
}

function identity({ inode, born }: File): string {
  return `${inode} ${born}`;
}

function follow(before: Row | undefined, file: File, lastTime: number, time: number): Row {
  const event = eventOf(before?.file, file);
  const change = file.size - (before?.file.size ?? 0);
  const rate = Math.round((Math.max(change, 0) * 1000) / Math.max(time - lastTime, 1));
  const earlier = before?.rates ?? IDLE;
  const rates = rate > 0 || earlier.length > 0 ? [...earlier, rate].slice(-HISTORY) : IDLE;
  const seen = file.modified > lastTime ? Math.min(file.modified, time) : time;
  return {
    file,
    touched: before && !event ? before.touched : seen,
    event,
    change,
    rate,
    rates: rates.some(Boolean) ? rates : IDLE,
    news: event === 'new' || event === 'renamed' ? { event, time, from: before?.file.name } : before?.news,
  };
}

function eventOf(before: File | undefined, file: File): Event | undefined {
  if (!before) return 'new';
  if (before.name !== file.name) return 'renamed';
  if (before.size !== file.size) return file.size > before.size ? 'grew' : 'shrank';
  return before.modified === file.modified && before.inode === file.inode ? undefined : 'touched';
}

function byAge(a: Row, b: Row): number {
  return a.touched - b.touched || (a.file.name < b.file.name ? -1 : 1);
}
