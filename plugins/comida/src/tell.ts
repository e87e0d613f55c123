import { tildify } from '@myshell/lib/home';
import { counted, printable } from '@myshell/lib/text';
import type { SyncResult } from './sync/sync.js';
import { describeChanges, someOf } from './words.js';

const MOST_NAMED = 20;

export function warn(message: string): void {
  process.stderr.write(`comida: ${printable(message)}\n`);
}

/** Tells how a sync went: what changed through `log`, and what failed on stderr. */
export function tell(outcome: SyncResult, log: (line: string) => void): void {
  const { name, plan, errors, transferred, deletedPaths, kept, keptPaths = [] } = outcome;
  for (const path of plan?.transfer ?? []) log(`${name}: would transfer ${printable(path)}`);
  for (const path of plan?.delete ?? []) log(`${name}: would delete ${printable(path)}`);
  // A script gets one line for each mirror, and finds the names in --json and in the log.
  if (process.stdout.isTTY) for (const line of deletionLines(name, deletedPaths)) log(line);
  const isPlanned = plan && plan.transfer.length + plan.delete.length > 0;
  if (!isPlanned && (errors.length === 0 || transferred + deletedPaths.length > 0))
    log(`${name}: ${describeChanges(outcome)}`);
  if (kept)
    warn(
      `${name}: Kept ${counted(kept.files, 'file')} from before the first sync in ${tildify(kept.folder)}: ` +
        someOf(keptPaths, MOST_NAMED),
    );
  for (const error of errors) warn(`${name}: ${error}`);
}

function deletionLines(name: string, paths: string[]): string[] {
  const lines = paths.slice(0, MOST_NAMED).map((path) => `${name}: deleted ${printable(path)}`);
  const more = paths.length - MOST_NAMED;
  return more > 0 ? [...lines, `${name}: and ${more} more: see "comida log ${name} -n 1 --deleted"`] : lines;
}
