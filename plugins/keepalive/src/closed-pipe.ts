import { lstatSync, readdirSync, readlinkSync } from 'node:fs';

const READABLE = 0o400;

/**
 * Whether stdout is a pipe that nobody reads any more, as after `| head`. Node cannot ask the pipe itself without
 * writing to it, so this looks for a reader among the processes that /proc lets it see.
 */
export function isStdoutClosed(): boolean {
  const pipe = attempt(() => readlinkSync('/proc/self/fd/1'));
  if (!pipe?.startsWith('pipe:')) return false;
  const readsPipe = (link: string): boolean | undefined =>
    attempt(() => readlinkSync(link) === pipe && (lstatSync(link).mode & READABLE) !== 0);
  return !readdirSync('/proc').some((pid) =>
    attempt(() => readdirSync(`/proc/${pid}/fd`))?.some((descriptor) =>
      readsPipe(`/proc/${pid}/fd/${descriptor}`),
    ),
  );
}

// A process may end at any moment, or be another user's.
function attempt<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}
