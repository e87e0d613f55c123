// Decides on every entry of the remote, this host's and the others', and on its rules. It changes nothing.
import { foreignIn } from '../forms/others.js';
import { describeForm, parseStored, SEALED_KEY, slotOf } from '../forms/stored.js';
import type { View } from '../forms/view.js';
import { liveName } from '../names.js';
import { type Line, lineOf } from '../report.js';
import { covering, ruleFor, type Rules } from '../rules.js';
import { usableKey } from '../secrets/key.js';
import type { Sync } from '../sync.js';
import type { Versioned } from '../version.js';
import { NO_PASSPHRASE, type PushPlan } from './plan.js';
import { rulesToShip } from './rules.js';

/** Where an entry's content comes from. */
export type Load = Versioned &
  /** This host's file of that name, which is yet to be encrypted if it is a secret. */
  (
    | { from: 'here'; name: string }
    /** The remote's entry, as it is stored. */
    | { from: 'remote' }
    /** The history: the same, for a remote that is made anew; or clear text that was added for other hosts. */
    | { from: 'memory' | 'outbox' }
  );

export interface Cargo {
  /** By stored name. The key of the secrets is not among them. */
  loads: Map<string, Load>;
  rules: Rules;
  /** About other hosts' versions. */
  lines: Line[];
  /** What stays in the outbox. */
  waiting: Set<string>;
}

export function cargoFor(sync: Sync, view: View, plan: PushPlan): Cargo {
  const { state, places, history } = sync;
  const { layout, snapshot } = view;
  const loads = new Map<string, Load>();
  const lines: Line[] = [];
  const waiting = new Set<string>();
  const tell = (state: string, stored: string, reason?: string): void => {
    const { name, form } = parseStored(stored);
    lines.push(lineOf(places, state, name, [describeForm(form), reason].filter(Boolean).join(': ')));
  };

  for (const { name, take, ours } of plan.decisions) {
    const stored = view.files.get(name)?.stored ?? name;
    const entry = snapshot.files.get(stored);
    if (take === 'ours' && ours) loads.set(layout.storedName(name), { ...ours, from: 'here', name });
    else if (take === 'theirs' && entry) loads.set(stored, { ...entry, from: 'remote' });
  }

  const forgotten = new Set(
    plan.decisions.filter(({ standing }) => standing === 'forgotten').map(({ name }) => liveName(name)),
  );
  const slots = new Set([...loads.keys()].map(slotOf));
  for (const [stored, file] of snapshot.archive ? foreignIn(view) : state.others) {
    const { name, form } = parseStored(stored);
    if (stored === SEALED_KEY || slots.has(slotOf(stored))) continue;
    const isOwn = form.for === layout.patternOf(name);
    if (isOwn && forgotten.has(name)) continue;
    if (!isOwn && form.for && ruleFor(layout.rules, slotOf(stored)) === 'forget') tell('forgotten', stored);
    else if (snapshot.archive ?? history.has(file.version)) {
      loads.set(stored, { ...file, from: snapshot.archive ? 'remote' : 'memory' });
      slots.add(slotOf(stored));
    }
  }

  for (const [stored, file] of state.outbox) {
    if (slots.has(slotOf(stored))) tell('skipped', stored, 'those hosts have a version already');
    else if (parseStored(stored).form.secret && !usableKey(sync, view)) {
      tell('held', stored, NO_PASSPHRASE);
      waiting.add(stored);
    } else {
      loads.set(stored, { ...file, from: 'outbox' });
      tell('new', stored);
    }
  }
  return {
    loads,
    lines,
    waiting,
    rules: covering(rulesToShip(plan.tree, [...snapshot.files.keys()], [...loads.keys()]), loads.keys()),
  };
}
