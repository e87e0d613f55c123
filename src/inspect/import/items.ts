// What a statement can become in the config.
import type { Statement } from './statements.js';

export type Item =
  | { kind: 'alias'; name: string; value: string; isSecret: boolean }
  | { kind: 'variable'; name: string; value: string; isSecret: boolean }
  /** Folders in front of PATH, and behind it. */
  | { kind: 'path'; name: 'PATH'; front: string[]; back: string[] }
  /** `portable` where it means the same in the other shell. */
  | { kind: 'function'; name: string; portable: boolean }
  /** A tool of the catalogue. */
  | { kind: 'module'; name: string }
  /** Something that a framework's parts read as they load. */
  | { kind: 'setting'; name: string }
  /** Something that only the framework's loader reads. */
  | { kind: 'obsolete'; name: string };

export interface Candidate extends Statement {
  /** Empty where it can only stay. */
  items: Item[];
  /** Why it stays, where it looks as if it could move. */
  why?: string;
  /** Whether it loads the framework. */
  isLoader?: boolean;
}

export function itemsOf<Kind extends Item['kind']>(
  statements: Candidate[],
  kind: Kind,
): (Extract<Item, { kind: Kind }> & { from: Candidate })[] {
  return statements.flatMap((from) =>
    from.items
      .filter((item): item is Extract<Item, { kind: Kind }> => item.kind === kind)
      .map((item) => ({ ...item, from })),
  );
}
