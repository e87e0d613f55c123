import type { SourceFile } from './source.js';

export const LEFT_OUT = 'not for HOME';

/** One version of one file, as it is to travel. */
export interface Piece extends SourceFile {
  /** Its name in HOME. */
  name: string;
  for?: string | undefined;
  template?: boolean;
  /** Whether it gives way to a file that is in place. */
  onlyIfMissing?: boolean;
}

/** What a repository comes to. Each kind has a function that fills one in. */
export class Conversion {
  readonly pieces: Piece[] = [];
  /** The reason for each path of the repository that gives no piece. */
  readonly left = new Map<string, string>();
  readonly privateFolders = new Set<string>();
  /** The names that the templates use: for all hosts, and for this one. */
  readonly vars: Record<'shared' | 'local', Record<string, unknown>> = { shared: {}, local: {} };

  take(file: SourceFile, name: string, more: Partial<Piece> = {}): void {
    this.pieces.push({ ...file, name, ...more });
  }

  leave(path: string, reason = LEFT_OUT): void {
    this.left.set(path, reason);
  }
}

/** Why a file gives no piece, as when its template holds something that Liquid has no way to say. */
export class Unconvertible extends Error {}

/** Text in which Liquid finds no tag. */
export function verbatim(text: string): string {
  return text.replace(/\{(?=[{%]|$)/g, '{{ "{" }}');
}
