// Which earlier run --failed takes up.
import { resolve } from 'node:path';
import { labelOf, parseAddress } from '@myshell/lib/hosts/address';
import { foldRanges } from '@myshell/lib/hosts/ranges';
import { quoteAll } from '@myshell/lib/quote';
import { printable } from '@myshell/lib/text';
import type { Line } from './request.js';
import { type LastRun, readLastRun, readStoppedBatch } from './run/last-run.js';
import type { Manner } from './run/session.js';

/** The last run. Where that had no failure, a bare --failed goes back to a --batch run that stopped. */
export function runToResume(stateDir: string, isBare: boolean): LastRun {
  const last = readLastRun(stateDir);
  const stopped = isBare && last.manner.batch === undefined ? readStoppedBatch(stateDir) : undefined;
  if (!stopped) return last;
  const hosts = foldRanges(stopped.failed.flatMap((address) => parseAddress(address)).map(labelOf)).join(',');
  const what = `${printable(quoteAll(stopped.words))} on ${hosts}`;
  if (last.failed.length > 0) {
    process.stderr.write(
      `After a run with no failure, --failed takes up the --batch run that stopped: ${what}\n`,
    );
    return last;
  }
  process.stderr.write(`Taking up the --batch run that stopped: ${what}\n`);
  return stopped;
}

/** The flags as given, on top of those of the run that is taken up. Only the same command writes to its --out. */
export function mannerOf(given: Manner, line: Line, last: LastRun | undefined, isGrouped: boolean): Manner {
  if (!last || line.pattern !== undefined) return given;
  const { out, ...earlier } = last.manner;
  // The run goes on in its own folder, which need not be this one.
  const folder =
    given.out === undefined ? (line.isRepeat && !isGrouped ? out : undefined) : resolve(given.out);
  return { ...earlier, ...given, out: folder };
}
