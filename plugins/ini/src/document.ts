// A file as it was read: its lines, and where each section and key lies in them.
import type { Dialect } from './dialects/dialect.js';

export interface Entry {
  key: string;
  /** As it is written, with its quotes and escapes. */
  raw: string;
  /** Its first and last line, counted from 0. */
  first: number;
  last: number;
  /**
   * Where the value starts in the first line, and where it ends: in that line too in a plain file, and in the
   * last line in any other. Absent for a key with no `=`.
   */
  span?: [start: number, end: number];
}

/** One header and the keys below it. A name may head several. */
export interface Block {
  name: string;
  /** -1 for the first block, which holds the keys before any header and is named "". */
  header: number;
  entries: Entry[];
}

export interface Document {
  /** Its name, for errors. */
  file: string;
  dialect: Dialect;
  /** Each with its line end. */
  lines: string[];
  blocks: Block[];
}

export const isBlank = (line: string): boolean => line.trim() === '';
export const isComment = (line: string): boolean => /^\s*[#;]/.test(line);
export const indentOf = (line: string): string => line.slice(0, line.length - line.trimStart().length);

export function splitLines(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}
