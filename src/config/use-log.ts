// A line for each build that changed what shells load late: its time, then the ids. `myshell clean` reads it.
import { appendFileSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { machineDir } from './paths.js';
import { contentOf, idsInUse } from './references.js';

const logOf = (machine: string): string => join(machine, 'use.log');

function linesOf(machine: string): { time: number; ids: string[] }[] {
  const lines = contentOf(logOf(machine)).split('\n').filter(Boolean);
  return lines.map((line) => line.split(' ')).map(([time, ...ids]) => ({ time: Number(time), ids }));
}

/** Call it when a build's files are in place. */
export function logFilesInUse(): void {
  const ids = [...idsInUse(machineDir())].sort().join(' ');
  const log = logOf(machineDir());
  if (linesOf(machineDir()).at(-1)?.ids.join(' ') === ids) utimesSync(log, new Date(), new Date());
  else appendFileSync(log, `${`${Date.now()} ${ids}`.trim()}\n`);
}

/** All that was in use at any time from `since` on. Undefined where the log does not cover that time. */
export function idsUsedSince(machine: string, since: number, lastBuild: number): string[] | undefined {
  const logged = statSync(logOf(machine), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const lines = linesOf(machine);
  const first = lines.findLastIndex(({ time }) => time <= since);
  // `utimes` rounds to a millisecond.
  return first < 0 || logged + 1 < lastBuild ? undefined : lines.slice(first).flatMap(({ ids }) => ids);
}
