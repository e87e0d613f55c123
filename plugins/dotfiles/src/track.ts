// Adding and forgetting change only the rules. The next push carries them to the other hosts.
import { resolve } from 'node:path';
import { followLinks } from '@myshell/lib/atomic';
import { expandHome, tildify } from '@myshell/lib/home';
import { Failure, UsageError } from '@myshell/sdk';
import { MANIFEST } from './archive/manifest.js';
import { lstat, placeOf } from './local/look.js';
import { Tree } from './local/tree.js';
import { TOO_LARGE, walk, whyHeld } from './local/walk.js';
import { CONFIG, isWithin } from './names.js';
import type { Places } from './places.js';
import type { Line } from './report.js';
import { isTracked, roots, type Rules } from './rules.js';
import type { Site } from './sync.js';

export function nameFor(places: Places, typed: string): string {
  const path = resolve(expandHome(typed));
  const name = typed === '' ? undefined : places.nameOf(path);
  if (!name) throw new UsageError(`Expected a file or folder below HOME, but got "${typed}".`);
  return name;
}

/** `refused` is set where a path that was named stays behind as a whole. */
export function add(site: Site, paths: string[], force: boolean): { lines: Line[]; refused: boolean } {
  const { places, state } = site;
  const result = { lines: [] as Line[], refused: false };
  for (const typed of paths.map((path) => nameFor(places, path))) {
    const path = places.pathOf(typed);
    if (!lstat(path)) throw new Failure(`${tildify(path)} does not exist.`);
    if (typed === MANIFEST || places.isReserved(typed))
      throw new Failure(`${tildify(path)} is myshell's own, and cannot travel.`);

    const name = trackedName(site, typed) ?? typed;
    const wasTracked = isTracked(state.rules, name);
    const rules: Rules = new Map(state.rules);
    if (!wasTracked) rules.set(name, 'add');
    const { behind, forced } = survey(new Tree(places, rules), name, force);
    for (const secret of forced) rules.set(secret, 'force');

    if (behind.has(name)) result.refused = true;
    else {
      state.rules = rules;
      const isNew = revive(site, name) || !wasTracked || forced.length > 0;
      const reason = name === typed ? undefined : `as ${tildify(places.pathOf(name))}`;
      result.lines.push({ state: isNew ? 'added' : 'tracked', path, reason });
    }
    for (const [left, reason] of behind)
      result.lines.push({ state: 'behind', path: places.pathOf(left), reason });
  }
  if (!site.dryRun) state.save();
  return result;
}

export function forget(site: Site, paths: string[]): Line[] {
  const { places, state } = site;
  const lines = paths.map((typed): Line => {
    const own = nameFor(places, typed);
    const name = trackedName(site, own) ?? own;
    if (name === CONFIG) throw new UsageError('The config dir always travels. Forget single files of it.');
    const below = [...state.rules.keys()].filter((other) => isWithin(other, name));
    const wasTracked = [name, ...below].some((other) => isTracked(state.rules, other));
    if (!revive(site, name) && !wasTracked)
      throw new Failure(`${tildify(places.pathOf(name))} was not added.`);
    for (const other of below) state.rules.delete(other);
    state.rules.set(name, 'forget');
    return { state: 'forgotten', path: places.pathOf(name) };
  });
  if (!site.dryRun) state.save();
  return lines;
}

function survey(
  tree: Tree,
  start: string,
  force: boolean,
): { behind: Map<string, string>; forced: string[] } {
  const { files, barred: behind } = walk(tree, [start]);
  const forced = [];
  for (const name of [...files].sort()) {
    const reason = whyHeld(tree, name);
    if (reason && force && reason !== TOO_LARGE) forced.push(name);
    else if (reason) behind.set(name, reason);
  }
  return { behind, forced };
}

/** The name under which the same file travels already, where links give it several. */
function trackedName({ places, state }: Site, name: string): string | undefined {
  if (isTracked(state.rules, name)) return name;
  const place = placeOf(places.pathOf(name));
  for (const root of roots(state.rules)) {
    const path = places.pathOf(root);
    const real = [placeOf(path), followLinks(path)].find((spelling) => isWithin(place, spelling));
    const other = real && root + place.slice(real.length);
    if (other && isTracked(state.rules, other)) return other;
  }
  return undefined;
}

/** Makes files that the remote has dropped the user's own again. Gives whether there were any. */
function revive({ state }: Site, start: string): boolean {
  let found = false;
  for (const { dropped, base } of state.all()) {
    for (const name of dropped) {
      if (!isWithin(name, start)) continue;
      dropped.delete(name);
      found = base.delete(name) || found;
    }
  }
  return found;
}
