// Decides what a pull does. It changes nothing.
import { dirname } from 'node:path';
import { followLinks } from '@myshell/lib/atomic';
import { tildify } from '@myshell/lib/home';
import { Failure } from '@myshell/sdk';
import type { Comparison } from '../compare.js';
import type { Item } from '../item.js';
import { lstat, placeOf, stat } from '../local/look.js';
import type { Tree } from '../local/tree.js';
import { ancestors, isTemplate, isWithin } from '../names.js';
import { privateHalfOf } from '../secrets/ssh.js';
import type { Site } from '../sync.js';
import { linkTarget, type Versioned } from '../version.js';

export interface Install extends Item {
  theirs: Versioned;
  /** Where it is written, with every link on the way resolved. */
  place: string;
}

export interface Conflict extends Item {
  reason: string;
  /** What stands where the file, or one of its folders, would go. */
  obstacle?: string;
}

export interface Plan {
  installs: Install[];
  conflicts: Conflict[];
}

export interface Scope {
  /** Takes the other side of each conflict, and brings back what was deleted. */
  force?: boolean;
  /** Leaves all but these names alone. */
  only?: ReadonlySet<string>;
}

export function planPull(site: Site, { items, tree }: Comparison, { force = false, only }: Scope): Plan {
  const plan: Plan = { installs: [], conflicts: [] };
  const isInBounds = boundsOf(site);
  const wanted = ['incoming', 'merging', 'conflict', ...(force ? ['deleted'] : [])];
  for (const item of items) {
    const { name, standing, base, ours, theirs } = item;
    if (!theirs || !wanted.includes(standing) || only?.has(name) === false) continue;
    const isInside = (place: string): boolean => isTemplate(name) || isInBounds(place);
    const path = site.places.pathOf(name);
    const obstacle = ours ? undefined : obstacleTo(tree, name);
    const own = placeOf(obstacle ?? path);
    if (!isInside(own)) throw leadsOutside(path, own);
    // A file goes through the user's own link, which stays one.
    const end = ours && !linkTarget(ours.version) && !linkTarget(theirs.version) ? followLinks(path) : own;

    if (obstacle) plan.conflicts.push({ ...item, obstacle, reason: `${tildify(obstacle)} is in the way` });
    else if (force) plan.installs.push({ ...item, theirs, place: isInside(end) ? end : own });
    else if (!isInside(end)) plan.conflicts.push({ ...item, reason: `a link to ${end}, outside HOME` });
    else if (standing !== 'conflict') plan.installs.push({ ...item, theirs, place: end });
    else
      plan.conflicts.push({
        ...item,
        reason: item.reason ?? (base ? 'changed here and in the remote' : 'was here first'),
      });
  }
  return withKeysTogether(withoutRivals(plan, items, tree));
}

export function obstaclesOf({ conflicts }: Plan): string[] {
  return [...new Set(conflicts.flatMap(({ obstacle }) => obstacle ?? []))];
}

// ssh refuses a key whose public half is another's.
function withKeysTogether({ installs, conflicts }: Plan): Plan {
  const open = new Set(conflicts.map(({ name }) => name));
  const waits = ({ name }: Install): boolean => open.has(privateHalfOf(name) ?? '');
  const waiting = installs
    .filter(waits)
    .map((install) => ({ ...install, reason: 'its private key is in conflict' }));
  return { installs: installs.filter((install) => !waits(install)), conflicts: [...conflicts, ...waiting] };
}

/** Gives the test for whether a resolved path may be written. */
export function boundsOf({ places, outside }: Site): (place: string) => boolean {
  const bounds = [places.home, places.dirs.config, ...outside].map(followLinks);
  return (place) => bounds.some((folder) => isWithin(place, folder));
}

function leadsOutside(path: string, place: string): Failure {
  return new Failure(
    `${tildify(path)} leads through a link to ${dirname(place)}, outside HOME, so nothing was changed.\n` +
      'If that folder is yours to fill, list it under plugins.dotfiles.outside in config_local.yaml.',
  );
}

function obstacleTo(tree: Tree, name: string): string | undefined {
  const link = tree.installedLinkAbove(name);
  if (link) return tree.places.pathOf(link);
  const path = tree.places.pathOf(name);
  if (lstat(path)) return path;
  let above = dirname(path);
  while (!lstat(above)) above = dirname(above);
  return stat(above)?.isDirectory() ? undefined : above;
}

// Through this host's links, two names may be one file. Then neither may overwrite the other.
function withoutRivals({ installs, conflicts }: Plan, items: Item[], tree: Tree): Plan {
  if (installs.length === 0) return { installs, conflicts };
  const planned = new Map(installs.map(({ name, place }) => [name, place]));
  const claims = new Map<string, Item[]>();
  for (const item of items) {
    if (!item.theirs || (!item.ours && !planned.has(item.name))) continue;
    const resolve = linkTarget(item.ours?.version) ? placeOf : followLinks;
    const place = planned.get(item.name) ?? resolve(tree.places.pathOf(item.name));
    claims.set(place, [...(claims.get(place) ?? []), item]);
  }
  const rivalOf = ({ place, theirs }: Install): Item | undefined =>
    claims.get(place)?.find((other) => other.theirs?.version !== theirs.version) ??
    ancestors(place).flatMap((folder) => claims.get(folder) ?? [])[0];

  const plan: Plan = { installs: [], conflicts: [...conflicts] };
  for (const install of installs) {
    const rival = rivalOf(install);
    if (!rival) plan.installs.push(install);
    else
      plan.conflicts.push({
        ...install,
        reason: `a link joins it to ${tildify(tree.places.pathOf(rival.name))}`,
      });
  }
  return plan;
}
