// A command of dt is a file here, and a line in index.ts.
import { UsageError } from '@myshell/sdk';
import type { Host } from '@myshell/lib/hosts/address';
import type { Edit } from '../hosts/edit.js';
import type { Inventory } from '@myshell/lib/hosts/inventory';
import type { Work } from '../run/session.js';

export interface Context {
  hosts: Host[];
  inventory: Inventory;
  /** The plugin's folder. */
  root: string;
  /** Whether the engine is clush. */
  clush: boolean;
  /** Whether `--sudo` was given. */
  sudo: boolean;
}

/** An answer that the host file alone gives, and the change to it, if any. */
export interface Lookup {
  answer: (host: Host) => string;
  edit?: Edit;
  /** Said on stderr, once the edit is made. */
  note?: string | undefined;
}

/** Work whose arguments may not mean what the user thinks. */
export interface DoubtfulWork extends Work {
  /** For a terminal. */
  question: string;
  /** What to say after a no. */
  refusal: string;
  /** For a script, which cannot be asked: work that loses nothing, and a line that says so. */
  careful: Work & { note: string };
}

export interface Action {
  /** Its arguments, for help. */
  usage: string;
  summary: string;
  /** Whether it runs another command, which then gets every argument, `--json` and `--help` too, and the input of -I. */
  passThrough?: boolean;
  /** Whether `--engine clush` can carry it. */
  clush?: boolean;
  /** Whether it takes `--sudo`. */
  sudo?: boolean;
  /** Whether its pattern may name hosts that are not listed. */
  creates?: boolean;
  /** Checks the arguments, and says what to do. It changes nothing. */
  plan(args: string[], context: Context): Work | DoubtfulWork | Lookup;
}

/** Parts a program's leading options from the rest. `valued` has the letters of those that take a value. */
export function splitOptions(args: string[], valued: string): { options: string[]; operands: string[] } {
  const takesNext = new RegExp(`^-[^-${valued}]*[${valued}]$`);
  let index = 0;
  for (let word; (word = args[index])?.startsWith('-') && word !== '--';) {
    index += takesNext.test(word) ? 2 : 1;
    if (index > args.length) throw new UsageError(`Expected a value after ${word}.`);
  }
  return { options: args.slice(0, index), operands: args.slice(args[index] === '--' ? index + 1 : index) };
}

export function expectNone(args: string[]): void {
  if (args.length > 0) throw new UsageError(`Expected no argument, but got "${args.join(' ')}".`);
}
