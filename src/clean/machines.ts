// The machines that have built into this home. Only our own shells can be seen, so the others get a margin.
import { lstatSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename, join } from 'node:path';
import { dataDir, machineDir, SHELLS } from '../config/paths.js';
import { contentOf, entriesBelow } from '../config/references.js';
import { DAY } from './age.js';
import { modifiedAt, pathsIn } from './leftover.js';

/** However small `--older` is, another machine's shells are taken to live this long. */
const LEAST_FOR_OTHERS = 30 * DAY;

export interface Machine {
  dir: string;
  lastBuild: number;
  /** When its oldest shell began, or is taken to have. */
  shellsSince: number;
  vanished: boolean;
}

export function listMachines(cutoff: number, shellStart: number): Machine[] {
  const lastBuild = lastBuildIn(machineDir()) || lastBuildIn(dataDir());
  const own: Machine = { dir: machineDir(), lastBuild, shellsSince: shellStart, vanished: false };
  const sharedInits = SHELLS.map((shell) => contentOf(join(dataDir(), `init.${shell}`))).join('\n');
  const others = pathsIn(join(dataDir(), 'hosts'))
    .filter((dir) => dir !== own.dir && lstatSync(dir).isDirectory())
    .map((dir): Machine => {
      // Folders once went by the host's name, so this one was ours, and ours are the shells that used it.
      const wasOurs = basename(dir) === hostname();
      const shellsSince = wasOurs ? shellStart : Math.min(cutoff, shellStart, Date.now() - LEAST_FOR_OTHERS);
      const isUnused = lastUse(dir) < Math.min(cutoff, shellsSince) && (!wasOurs || lastBuild < shellStart);
      const vanished = isUnused && !sharedInits.includes(`hosts/${basename(dir)}/`);
      return { dir, lastBuild: lastBuildIn(dir), shellsSince, vanished };
    });
  return [own, ...others];
}

function lastBuildIn(dir: string): number {
  return Math.max(...SHELLS.map((shell) => modifiedAt(join(dir, `init.${shell}`))));
}

// A machine whose config stays the same builds nothing, but each of its shells reads the init.
function lastUse(dir: string): number {
  const times = entriesBelow(dir, ['stamps']).map((path) => {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    return Math.max(stats?.mtimeMs ?? 0, stats?.isFile() ? stats.atimeMs : 0);
  });
  return times.reduce((a, b) => Math.max(a, b), times.length > 0 ? 0 : modifiedAt(dir));
}
