import { lstatSync } from 'node:fs';
import { UsageError } from '@myshell/sdk';
import { MAX_NAME_BYTES } from './plan.js';

/** Keeps operands away from oclif, whose time grows with the square of their number. No flag takes a value. */
export function splitFlags(typed: string[]): { options: string[]; operands: string[] } {
  const end = typed.includes('--') ? typed.indexOf('--') : typed.length;
  const isFlag = (word: string): boolean => /^-\D/.test(word);
  const mixed = typed.slice(0, end);
  return {
    options: mixed.filter(isFlag),
    operands: mixed.filter((word) => !isFlag(word)).concat(typed.slice(end + 1)),
  };
}

/** Tells WIDTH from the files. `typed` is the whole command line, with its `--` if it has one. */
export function splitOperands(operands: string[], typed: string[]): { width?: number; files: string[] } {
  const [first = '', ...files] = operands;
  if (!/^\d+$/.test(first) || isFile(first, files, typed)) return { files: operands };
  const width = Number(first);
  if (width < 1 || width > MAX_NAME_BYTES) {
    throw new UsageError(`Expected a WIDTH from 1 to ${MAX_NAME_BYTES}, but got ${first}.`);
  }
  return { width, files };
}

// `renseq *` may well begin with a file that is named 1.
function isFile(number: string, rest: string[], typed: string[]): boolean {
  if (!lstatSync(number, { throwIfNoEntry: false })) return false;
  if (typed.includes('--')) return typed.indexOf('--') < typed.indexOf(number);
  if (rest.length === 0 || rest.includes(number) || rest.includes(`./${number}`)) return false;
  throw new UsageError(
    `${number} may be the width or a file. Write "renseq ${number} -- FILE..." or "renseq -- ${number} FILE...".`,
  );
}
