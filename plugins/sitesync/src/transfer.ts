// A transfer is tried dry first. The list from that is what is shown, asked about and backed up.
import { paint } from '@myshell/lib/color';
import { printable } from '@myshell/lib/text';
import { Failure } from '@myshell/sdk';
import { type Change, parseItemized } from './itemized.js';
import type { Link } from './link.js';

// No owners: the two machines have different users. A folder's time changes with every upload into it.
export const ATTRIBUTES = ['--links', '--perms', '--times', '--omit-dir-times'];
const ITEMIZED = '--out-format=%i %n';
// rsync checks every name that it is sent against every name that it asked for.
const LONGEST_LIST = 2000;

export interface Transfer {
  from: string;
  to: string;
  /** The options that choose what travels. */
  options: string[];
}

export interface Done {
  changes: Change[];
  /** Some files cannot be read, or a location is missing. */
  problem: string | undefined;
}

export interface Preview extends Done {
  present: string[];
}

export type Direction = 'up' | 'down';

/** Without paths, the whole folder travels. */
export function transferOf(
  link: Link,
  direction: Direction,
  paths: string[] | undefined,
  more: string[] = [],
): Transfer {
  const [from, to] = direction === 'up' ? [link.local, link.remote] : [link.remote, link.local];
  const excluding = link.site.exclude?.flatMap((pattern) => ['--filter', `- ${pattern}`]) ?? [];
  return { from, to, options: ['--recursive', ...(paths ? only(link, paths) : []), ...excluding, ...more] };
}

/** Cuts a list into lists that rsync gets through in good time. */
export function inPortions(paths: string[]): string[][] {
  const count = Math.ceil(paths.length / LONGEST_LIST);
  return Array.from({ length: count }, (_, index) =>
    paths.slice(index * LONGEST_LIST, (index + 1) * LONGEST_LIST),
  );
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
  const { changes, present, strange } = parseItemized(ending.output);
  // What is not on the list would be neither shown nor backed up.
  if (strange !== undefined)
    throw new Failure(
      `Nothing was changed, since this line of rsync's is not understood: ${printable(strange)}`,
    );
  return { changes, present, problem: ending.problem };
}

/** Transfers for real. */
export async function perform(link: Link, { from, to, options }: Transfer): Promise<Done> {
  const run = (more: string[], watch?: (output: string) => void): ReturnType<Link['rsync']> =>
    link.rsync([...ATTRIBUTES, ...options, '--compress', ITEMIZED, ...more, '--', from, to], watch);
  const { output, problem } = process.stderr.isTTY ? await withMeter(`${from} → ${to}`, run) : await run([]);
  return { changes: parseItemized(output.replace(/\r[^\r\n]*/g, '')).changes, problem };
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
