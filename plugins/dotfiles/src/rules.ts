// Rules say what travels. The nearest one at or above a name decides, and the config dir needs none.
import { ancestors, CONFIG } from './names.js';

export const RULES = ['add', 'force', 'forget'] as const;
export type Rule = (typeof RULES)[number];
export type Rules = Map<string, Rule>;

export function ruleFor(rules: Rules, name: string): Rule | undefined {
  for (const place of [name, ...ancestors(name)]) {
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
  for (const name of names) if (!isTracked(all, name)) all.set(name, 'add');
  return all;
}

export function sameRules(a: Rules, b: Rules): boolean {
  return a.size === b.size && [...a].every(([name, rule]) => b.get(name) === rule);
}
