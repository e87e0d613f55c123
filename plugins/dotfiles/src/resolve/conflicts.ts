import { tildify } from '@myshell/lib/home';
import { Failure } from '@myshell/sdk';
import { compare, type Comparison } from '../compare.js';
import type { View } from '../forms/view.js';
import type { Item } from '../item.js';
import { mayMerge, sidesOf } from '../merge/merge.js';
import { isText } from '../merge/text.js';
import { isWithin, liveName } from '../names.js';
import { planPull } from '../pull/plan.js';
import { privateHalfOf } from '../secrets/ssh.js';
import type { Sync } from '../sync.js';
import { compareResults } from '../templates/results.js';
import { type Copies, copiesOf } from './copies.js';

export interface Open extends Item {
  /** The comparison that it is part of. */
  among: Comparison;
  /** For the result of a template, the other side is what that renders. */
  rendered?: Buffer | undefined;
}

/** The files at and below some names that both sides have changed. */
export async function openConflicts(sync: Sync, view: View, starts: string[]): Promise<Open[]> {
  const openIn = (among: Comparison, standings: string[]): Open[] => {
    const names = new Set(planPull(sync, among, {}).conflicts.map(({ name }) => name));
    return among.items
      .filter(({ name, standing }) => names.has(name) || standings.includes(standing))
      .map((item) => ({ ...item, among }));
  };
  const results = await compareResults(sync, view.layout);
  const all = [
    ...openIn(await compare(sync, view), ['merging']),
    ...openIn(results, ['merging', 'changed']).map((item) => ({
      ...item,
      rendered: results.rendered.get(item.name)?.content,
    })),
  ];
  // A public key goes the way of its private half.
  const isAt = ({ name }: Item, start: string): boolean =>
    isWithin(liveName(name), start) || privateHalfOf(name) === start;
  const idle = starts.find((start) => !all.some((item) => isAt(item, start)));
  if (idle) throw new Failure(`${tildify(sync.places.pathOf(idle))} is in no conflict.`);
  return all.filter((item) => starts.some((start) => isAt(item, start)));
}

/** The copies on which a conflict is merged. Undefined where a side is no text. */
export async function copiesFor(sync: Sync, view: View, item: Open): Promise<Copies | undefined> {
  const theirs = mayMerge(item)
    ? (item.rendered ?? (await view.read([item.name])).get(item.name))
    : undefined;
  const sides = theirs && sidesOf(sync, item, theirs);
  return sides && Object.values(sides).every(isText) ? copiesOf(sync, item, sides) : undefined;
}
