// Rules say what travels. The nearest one at or above a name decides, and the config dir needs none.
import { parseStored, SEALED_KEY, slotOf, STORE, storedName } from './forms/stored.js';
import { CONFIG, isTemplate } from './names.js';

export const RULES = ['add', 'force', 'forget'] as const;
export type Rule = (typeof RULES)[number];
export type Rules = Map<string, Rule>;

export function ruleFor(rules: Rules, name: string): Rule | undefined {
  if (isTemplate(name)) return rules.get(name);
  // What is in the store is no part of the config dir.
  for (
    let place = name;
    place !== '' && place !== STORE;
    place = place.slice(0, Math.max(0, place.lastIndexOf('/')))
  ) {
    const rule = rules.get(place) ?? (place === CONFIG ? 'add' : undefined);
    if (rule) return rule;
  }
  return undefined;
}

export function isTracked(rules: Rules, name: string): boolean {
  return (ruleFor(rules, name) ?? 'forget') !== 'forget';
}

/** The files and folders that were added, and the config dir. */
export function roots(rules: Rules): string[] {
  return [CONFIG, ...[...rules.keys()].filter((name) => name !== CONFIG && rules.get(name) !== 'forget')];
}

/** Ours, with what the remote has changed since the base. So two hosts that add files never conflict. */
export function mergeRules(base: Rules, ours: Rules, theirs: Rules): Rules {
  const merged = new Map(ours);
  for (const name of base.keys())
    if (!theirs.has(name) && ours.get(name) === base.get(name)) merged.delete(name);
  for (const [name, rule] of theirs) if (rule !== base.get(name)) merged.set(name, rule);
  return merged;
}

/** Adds a rule for each file that none covers, as in a remote that was filled by hand. */
export function covering(rules: Rules, names: Iterable<string>): Rules {
  const all = new Map(rules);
  const cover = (name: string): void => {
    if (!isTracked(all, name)) all.set(name, 'add');
  };
  for (const stored of names) {
    if (stored === SEALED_KEY) continue;
    const { name, form } = parseStored(stored);
    cover(slotOf(stored));
    if (form.template) cover(storedName(name, { for: form.for, template: true }));
    if (form.secret) cover(storedName(name, { for: form.for, secret: true }));
  }
  return all;
}

export function sameRules(a: Rules, b: Rules): boolean {
  return a.size === b.size && [...a].every(([name, rule]) => b.get(name) === rule);
}
