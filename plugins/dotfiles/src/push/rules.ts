import { parseStored, slotOf, storedName } from '../forms/stored.js';
import type { Tree } from '../local/tree.js';
import { ancestors } from '../names.js';
import { isTracked, type Rule, type Rules } from '../rules.js';

/** The rules, less those that have nothing left to say once the remote holds `after` in place of `before`. */
export function rulesToShip(tree: Tree, before: string[], after: string[]): Rules {
  const { layout } = tree;
  const slotsAndFolders = (names: string[]): Set<string> => {
    const slots = new Set<string>();
    for (const slot of names.map(slotOf)) for (const name of [slot, ...ancestors(slot)]) slots.add(name);
    return slots;
  };
  const [held, staying] = [slotsAndFolders(before), slotsAndFolders(after)];

  const matters = ([stored, rule]: [string, Rule]): boolean => {
    const { name, form } = parseStored(stored);
    // Without the rule, what was for some hosts would go to all, with a folder that they share.
    if (form.for && isTracked(layout.rules, name) && !staying.has(name)) return true;
    if (rule === 'forget') return isTracked(layout.rules, ancestors(stored)[0] ?? '');
    const isHere = (): boolean => form.for === layout.patternOf(name) && tree.stat(name) !== undefined;
    return staying.has(stored) || !held.has(stored) || isHere();
  };
  const isMark = ([stored]: [string, Rule]): boolean => stored !== slotOf(stored);
  const rules = new Map([...layout.rules].filter((entry) => !isMark(entry) && matters(entry)));

  // A secret's mark outlives the file, since another host may yet send an edit of it.
  for (const [stored, rule] of [...layout.rules].filter(isMark)) {
    const { name, form } = parseStored(stored);
    const undoesAMark = isTracked(layout.rules, ancestors(stored)[0] ?? '');
    if (isTracked(rules, storedName(name, { for: form.for })) && (rule !== 'forget' || undoesAMark))
      rules.set(stored, rule);
  }
  return rules;
}
