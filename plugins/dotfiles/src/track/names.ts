import { resolve } from 'node:path';
import { followLinks } from '@myshell/lib/atomic';
import { expandHome } from '@myshell/lib/home';
import { UsageError } from '@myshell/sdk';
import type { Layout } from '../forms/layout.js';
import { placeOf } from '../local/look.js';
import { isTemplate, isWithin, liveName } from '../names.js';
import type { Places } from '../places.js';
import { isTracked, roots } from '../rules.js';
import type { Site } from '../sync.js';

export function nameFor(places: Places, typed: string): string {
  const path = resolve(expandHome(typed));
  const name = typed === '' ? undefined : places.nameOf(path);
  if (!name) throw new UsageError(`Expected a file or folder below HOME, but got "${typed}".`);
  return name;
}

/** The name under which the same file travels already, where links give it several. Else its own. */
export function trackedName(places: Places, { here }: Layout, name: string): string {
  if (isTracked(here, name)) return name;
  const place = placeOf(places.pathOf(name));
  for (const root of roots(here).filter((each) => !isTemplate(each))) {
    const path = places.pathOf(root);
    const real = [placeOf(path), followLinks(path)].find((spelling) => isWithin(place, spelling));
    const other = real && root + place.slice(real.length);
    if (other && isTracked(here, other)) return other;
  }
  return name;
}

/** Makes files that the remote has dropped the user's own again. Gives whether there were any. */
export function revive({ state }: Site, start: string): boolean {
  let found = false;
  for (const { dropped, base } of state.all()) {
    for (const name of dropped) {
      if (!isWithin(liveName(name), start)) continue;
      dropped.delete(name);
      found = base.delete(name) || found;
    }
  }
  return found;
}
