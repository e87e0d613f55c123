import { tildify } from '@myshell/lib/home';
import { Failure, UsageError } from '@myshell/sdk';
import { Layout } from '../forms/layout.js';
import { describeForm, slotOf, storedName } from '../forms/stored.js';
import { CONFIG, isTemplate, isWithin } from '../names.js';
import { type Line, lineOf } from '../report.js';
import { isTracked } from '../rules.js';
import type { Site } from '../sync.js';
import { nameFor, revive, trackedName } from './names.js';

/** Forgets this host's version of each path, or the one for a pattern. */
export function forget(site: Site, paths: string[], pattern?: string): Line[] {
  const { places, state } = site;
  const lines = paths.map((typed): Line => {
    const layout = new Layout(state.rules, site.host);
    const name = trackedName(places, layout, nameFor(places, typed));
    const form = { for: pattern ?? layout.patternOf(name) };
    const slot = storedName(name, form);
    if (slot === CONFIG) throw new UsageError('The config dir always travels. Forget single files of it.');

    // Files in a folder may be this host's by another pattern than the folder is.
    const inner = [...layout.here.keys()].filter(
      (other) => !pattern && !isTemplate(other) && isWithin(other, name),
    );
    const slots = [
      slot,
      ...inner.map((other) => layout.slotOf(other)).filter((other) => !isWithin(other, slot)),
    ];
    const found = slots.map((each) => forgetSlot(site, each));
    if (!(pattern === undefined && revive(site, name)) && !found.includes(true))
      throw new Failure(`${tildify(places.pathOf(name))} was not added${pattern ? ` for ${pattern}` : ''}.`);
    return lineOf(places, 'forgotten', name, describeForm(form));
  });
  if (!site.dryRun) state.save();
  return lines;
}

/** Gives whether anything there travelled, or was about to. */
function forgetSlot({ state }: Site, slot: string): boolean {
  const below = [...state.rules.keys()].filter((other) => isWithin(other, slot) && slotOf(other) === other);
  const wasTracked = [slot, ...below].some((other) => isTracked(state.rules, other));
  const unsent = [...state.outbox.keys()].filter((stored) => isWithin(slotOf(stored), slot));
  for (const stored of unsent) state.outbox.delete(stored);
  for (const other of below) state.rules.delete(other);
  if (wasTracked || unsent.length === 0) state.rules.set(slot, 'forget');
  return wasTracked || unsent.length > 0;
}
