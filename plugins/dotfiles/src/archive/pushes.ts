// The manifest notes which push sent each version that the remote holds, so that every kind of remote
// can tell a pulling host where a file came from.
import { digest } from '@myshell/lib/digest';
import type { Version, Versioned } from '../version.js';

export interface Push {
  host: string;
  time: string;
  message?: string | undefined;
  /** A short digest of each name with its version. So a file that is changed by hand is nobody's. */
  files: string;
}

function markOf(stored: string, version: Version | undefined): string {
  return digest(`${stored}\0${version ?? ''}`).slice(0, 8);
}

/** Gives the function that finds the push of a stored file. */
export function originOf(pushes: Push[]): (stored: string, version: Version | undefined) => Push | undefined {
  const byMark = new Map(
    pushes.flatMap((push) => push.files.split(' ').map((mark) => [mark, push] as const)),
  );
  return (stored, version) => byMark.get(markOf(stored, version));
}

/** The pushes of which something remains, and the new one. Oldest first. */
export function withPush(
  pushes: Push[],
  latest: Omit<Push, 'files'>,
  before: ReadonlyMap<string, Versioned>,
  after: ReadonlyMap<string, Versioned>,
): Push[] {
  const [kept, sent] = [new Set<string>(), new Array<string>()];
  for (const [stored, { version }] of after) {
    if (before.get(stored)?.version === version) kept.add(markOf(stored, version));
    else sent.push(markOf(stored, version));
  }
  const remaining = ({ files }: Push): string =>
    files
      .split(' ')
      .filter((mark) => kept.has(mark))
      .join(' ');
  const earlier = pushes.map((push) => ({ ...push, files: remaining(push) }));
  return [...earlier, { ...latest, files: sent.join(' ') }].filter(({ files }) => files !== '');
}

export function isPush(value: unknown): value is Push {
  const { host, time, files, message = '' } = (value ?? {}) as Record<string, unknown>;
  return [host, time, files, message].every((field) => typeof field === 'string');
}
