// What builds have left in the data dir, and no shell can load any more.
import { basename, join } from 'node:path';
import { lockFile } from '../config/lock.js';
import { dataDir, machineDir } from '../config/paths.js';
import {
  builtEntries,
  contentOf,
  idOf,
  idsInUse,
  isContentNamed,
  referencedIds,
} from '../config/references.js';
import { idsUsedSince } from '../config/use-log.js';
import { counted } from '../lib/text.js';
import { type Leftover, modifiedAt, pathsIn } from './leftover.js';
import { listMachines, type Machine } from './machines.js';

export interface Unused {
  leftovers: Leftover[];
  /** How many more are old and unused by today's builds, but may be loaded by a shell that is running. */
  held: number;
}

/** `shellStart` is when the user's oldest shell on this machine began. */
export function unusedBuilds(cutoff: number, shellStart: number): Unused {
  const machines = listMachines(cutoff, shellStart);
  const living = machines.filter(({ vanished }) => !vanished);
  // What is newer than the last build may be one's that is under way.
  const isOld = (path: string): boolean => modifiedAt(path) < Math.min(cutoff, machines[0]?.lastBuild ?? 0);

  const referenced = living.map(({ dir }) => referencedIds(builtEntries(dir)));
  const runtimes = builtEntries(machineDir())
    .filter((path) => isContentNamed(path) && isOld(path))
    .filter((path) => !referenced.some((ids) => ids.has(idOf(path))));

  const pins = [false, true].map((local) => contentOf(lockFile({ local }))).join('\n');
  const inUse = living.map(({ dir }) => idsInUse(dir));
  const checkouts = pathsIn(join(dataDir(), 'modules'))
    .flatMap(pathsIn)
    .filter(
      (path) => /^[\da-f]{40,64}$/.test(basename(path)) && isOld(path) && !pins.includes(basename(path)),
    )
    .filter((path) => !inUse.some((ids) => ids.has(idOf(path))));

  const tests = living.map(mayBeLoadedOn);
  const isFree = (path: string): boolean => !tests.some((mayBeLoaded) => mayBeLoaded(path));
  const [freeRuntimes, freeCheckouts] = [runtimes.filter(isFree), checkouts.filter(isFree)];
  const leftovers = [
    { what: counted(freeRuntimes.length, 'unused runtime file'), paths: freeRuntimes },
    { what: `${counted(freeCheckouts.length, 'unused checkout')} of git modules`, paths: freeCheckouts },
    ...machines
      .filter(({ vanished }) => vanished)
      .map(({ dir }) => ({ what: `the vanished host ${basename(dir)}`, paths: [dir] })),
  ];
  return {
    leftovers: leftovers.filter(({ paths }) => paths.length > 0).map((one) => ({ ...one, onlyCopy: false })),
    held: runtimes.length + checkouts.length - freeRuntimes.length - freeCheckouts.length,
  };
}

/** A shell keeps what was current when it started or last reloaded. */
function mayBeLoadedOn({ dir, lastBuild, shellsSince }: Machine): (path: string) => boolean {
  if (lastBuild < shellsSince) return () => false;
  const logged = idsUsedSince(dir, shellsSince, lastBuild);
  const ids = new Set(logged);
  return (path) => {
    // No other machine loads our recordings.
    if (dir !== machineDir() && path.startsWith(`${machineDir()}/`)) return false;
    // A build that was killed before it wrote its line is known only by the times of its files.
    return !logged || ids.has(idOf(path)) || modifiedAt(path) >= shellsSince;
  };
}
