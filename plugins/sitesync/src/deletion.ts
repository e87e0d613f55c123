// The guards around --delete.
import { Failure } from '@myshell/sdk';
import { type Change, outermost } from './itemized.js';
import type { Link } from './link.js';
import type { Preview, Transfer } from './transfer.js';

// rsync tries every rule on every name.
const MOST_RULES = 5000;
const NOTHING_ELSE = ['--existing', '--ignore-existing', '--no-perms', '--no-times'];

/** Refuses to delete on the word of a source, or a location in it, that is missing or holds no file. */
export function checkDeletions(
  { changes, present, problem }: Preview,
  from: string,
  locations = ['.'],
): void {
  if (problem)
    throw new Failure(`${problem}\nThe source is not whole, so nothing was changed. Try without --delete.`);
  for (const location of locations) {
    const folder = location === '.' ? '' : `${location}/`;
    const deletes = changes.some(({ change, path }) => change === 'deleted' && path.startsWith(folder));
    const holdsFile = present.some(
      (path) => !path.endsWith('/') && (path.startsWith(folder) || path === location),
    );
    if (deletes && !holdsFile)
      throw new Failure(`${from}${folder} is empty, so nothing was deleted or changed.`);
  }
}

/** A pass that copies nothing, and deletes no more than the paths that were shown. */
export function deleting(link: Link, transfer: Transfer, doomed: Change[]): Transfer {
  const tops = outermost(doomed.map(({ path }) => path));
  const rules = [...tops.map((path) => `R /${asPattern(path)}`), 'P *'];
  const exactly = tops.length <= MOST_RULES ? ['--filter', `merge ${link.list(rules)}`] : [];
  return {
    ...transfer,
    options: [...transfer.options, ...NOTHING_ELSE, `--max-delete=${doomed.length}`, ...exactly],
  };
}

// A backslash escapes only in a pattern that has a wildcard.
function asPattern(path: string): string {
  const escaped = path.replace(/[*?[\\]/g, '\\$&');
  if (path.endsWith('/')) return `${escaped}***`;
  return /[*?[]/.test(path) ? escaped : path;
}
