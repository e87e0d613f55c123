// A transfer is tried dry first. The list from that is what is shown, asked about and backed up.
import { paint } from '@myshell/lib/color';
import { Failure } from '@myshell/sdk';
import { type Change, outermost, parseItemized } from './itemized.js';
import type { Link } from './link.js';

// No owners: the two machines have different users. A folder's time changes with every upload into it.
export const ATTRIBUTES = ['--links', '--perms', '--times', '--omit-dir-times'];
const ITEMIZED = '--out-format=%i %n';
// rsync tries every rule on every name.
const MOST_RULES = 5000;

export interface Transfer {
  from: string;
  to: string;
  /** The options that choose what travels. */
  options: string[];
}

export interface Preview {
  changes: Change[];
  present: string[];
  /** Some files cannot be read, or a location is missing. */
  problem: string | undefined;
}

export type Direction = 'up' | 'down';

export function transferOf(link: Link, direction: Direction, deleting: boolean): Transfer {
  const { locations, exclude = [] } = link.site;
  const [from, to] = direction === 'up' ? [link.local, link.remote] : [link.remote, link.local];
  const options = [
    '--recursive',
    ...(locations && !locations.includes('.') ? only(link, locations) : []),
    ...exclude.flatMap((pattern) => ['--filter', `- ${pattern}`]),
    ...(deleting ? ['--delete'] : []),
  ];
  return { from, to, options };
}

/** The options that let only these paths travel. The folders above them stay as they are, and links too. */
export function only(link: Link, paths: string[]): string[] {
  // To rsync an entry that starts with # or ; is a comment.
  return ['--files-from', link.list(paths.map((path) => `./${path}`)), '--no-implied-dirs'];
}

export async function preview(link: Link, { from, to, options }: Transfer): Promise<Preview> {
  const unchanged = options.includes('--delete') ? ['-ii'] : [];
  const ending = await link.rsync([
    ...ATTRIBUTES,
    ...options,
    '--dry-run',
    ...unchanged,
    ITEMIZED,
    '--',
    from,
    to,
  ]);
  if (ending.problem && !ending.partial) throw new Failure(ending.problem);
  return { ...parseItemized(ending.output), problem: ending.problem };
}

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

/** Transfers for real. It deletes only what the preview had. */
export async function perform(
  link: Link,
  { from, to, options }: Transfer,
  planned: Change[],
): Promise<Omit<Preview, 'present'>> {
  const doomed = planned.filter(({ change }) => change === 'deleted').map(({ path }) => path);
  const limits = options.includes('--delete') ? deletionLimits(link, doomed) : [];
  const args = [...ATTRIBUTES, ...options, ...limits, '--compress', ITEMIZED];
  const run = (more: string[], watch?: (output: string) => void): ReturnType<Link['rsync']> =>
    link.rsync([...args, ...more, '--', from, to], watch);
  const { output, problem } = process.stderr.isTTY ? await withMeter(`${from} → ${to}`, run) : await run([]);
  return { changes: parseItemized(output.replace(/\r[^\r\n]*/g, '')).changes, problem };
}

function deletionLimits(link: Link, doomed: string[]): string[] {
  const tops = outermost(doomed);
  const rules = [...tops.map((path) => `R /${asPattern(path)}`), 'P *'];
  const exactly = tops.length <= MOST_RULES ? ['--filter', `merge ${link.list(rules)}`] : [];
  return ['--delete-after', `--max-delete=${doomed.length}`, ...exactly];
}

// A backslash escapes only in a pattern that has a wildcard.
function asPattern(path: string): string {
  const escaped = path.replace(/[*?[\\]/g, '\\$&');
  if (path.endsWith('/')) return `${escaped}***`;
  return /[*?[]/.test(path) ? escaped : path;
}

async function withMeter<T>(
  title: string,
  run: (more: string[], watch: (output: string) => void) => Promise<T>,
): Promise<T> {
  const { withProgress } = await import('@myshell/lib/progress');
  return withProgress(title, (report) =>
    run(['--info=progress2', '--no-inc-recursive', '--human-readable', '--outbuf=N'], (output) => {
      const [, size, share, speed] = [...output.matchAll(/\r *(\S+) +(\d+%) +(\S+)/g)].at(-1) ?? [];
      if (size && share && speed) report(`${paint('bold', share, process.stderr)}  ${size}  ${speed}`);
    }),
  );
}
