// Finds the tracks that the command line means, in listening order.
import { readdirSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { entryPath } from '@myshell/lib/arguments';
import { decodeName, fsPath } from '@myshell/lib/bytes';
import { Failure } from '@myshell/sdk';

const TRACK = /\.(mp3|ogg|oga|opus|m4a|m4b)$/i;
const KINDS = 'mp3, ogg, opus, m4a or m4b';

export interface Source {
  /** As the user knows it. */
  name: string;
  path: string;
}

export function select(operands: string[]): Source[] {
  const names = operands.length > 0 ? operands.flatMap(expand) : tracksIn('.', '');
  const sources = new Map(names.map((name) => [entryPath(name), name]));
  return [...sources]
    .map(([path, name]) => ({ name, path }))
    .sort((a, b) => compareNaturally(a.path, b.path));
}

function expand(operand: string): string[] {
  const stats = statSync(fsPath(operand));
  if (stats.isDirectory()) return tracksIn(operand, operand.replace(/\/*$/, '/'));
  if (!stats.isFile() || !TRACK.test(operand)) throw new Failure(`${operand} is no ${KINDS} file.`);
  return [operand];
}

function tracksIn(folder: string, prefix: string): string[] {
  const names = readdirSync(fsPath(folder), 'buffer')
    .map(decodeName)
    .filter((name) => TRACK.test(name) && !name.startsWith('.'))
    .map((name) => prefix + name)
    .filter((name) => statSync(fsPath(name), { throwIfNoEntry: false })?.isFile());
  if (names.length === 0) throw new Failure(`There is no ${KINDS} file in ${prefix || 'this folder'}.`);
  return names;
}

/** Numbers count by their value, and letter case and extension do not count: `ch 2` before `Ch 10`. */
export function compareNaturally(a: string, b: string): number {
  const compare = (x: string, y: string): number => Number(x > y) - Number(x < y);
  return compare(sortKey(a), sortKey(b)) || compare(a, b);
}

function sortKey(path: string): string {
  return path
    .slice(0, path.length - extname(path).length)
    .toLowerCase()
    .replace(/0*(\d+)/g, (_, digits: string) => String(digits.length).padStart(3, '0') + digits)
    .replaceAll('/', '\0');
}
