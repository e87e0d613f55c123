import type { Snapshot } from './archive/snapshot.js';
import { type Decision, isSettled, planPush } from './push/plan.js';
import type { Line } from './report.js';
import { roots } from './rules.js';
import type { Sync } from './sync.js';

export interface Status {
  /** The config dir, and the files and folders that were added. */
  tracked: string[];
  files: Line[];
}

export function status(sync: Sync, snapshot: Snapshot): Status {
  const { places } = sync;
  const { decisions, barred, tree } = planPush(sync, snapshot, false);
  const lineOf = (decision: Decision): Line | undefined => {
    const { name, standing, line } = decision;
    const isOpen = standing === 'conflict' && !isSettled(sync, decision);
    const isPulled = isOpen || ['incoming', 'obsolete', 'edited'].includes(standing);
    return isPulled ? { state: standing, path: places.pathOf(name) } : line;
  };
  return {
    tracked: roots(tree.rules).map((name) => places.pathOf(name)),
    files: [...decisions.flatMap((decision) => lineOf(decision) ?? []), ...barred],
  };
}
