import type { Snapshot } from './archive/snapshot.js';
import { describeForm } from './forms/stored.js';
import { View } from './forms/view.js';
import { isTemplate } from './names.js';
import { cargoFor } from './push/cargo.js';
import { type Decision, planPush } from './push/plan.js';
import { type Line, lineOf } from './report.js';
import { roots } from './rules.js';
import type { Sync } from './sync.js';
import { compareResults, EDITED_RESULT } from './templates/results.js';

export interface Status {
  /** The config dir, and the files and folders that were added. */
  tracked: Line[];
  files: Line[];
}

const FOR_A_PULL = ['incoming', 'merging', 'conflict', 'obsolete', 'edited', 'locked', 'skipped'];

export async function status(sync: Sync, snapshot: Snapshot): Promise<Status> {
  const { places, state } = sync;
  const view = await View.open(sync, snapshot);
  const { layout } = view;
  const plan = await planPush(sync, view, false);
  const lineFor = ({ name, standing, reason }: Pick<Decision, 'name' | 'standing' | 'reason'>): Line =>
    standing === 'merging'
      ? lineOf(places, 'incoming', name, 'merges with your edit')
      : lineOf(places, standing, name, reason);

  const results = await compareResults(sync, layout);
  const stale = results.items
    .filter(({ standing }) => standing !== 'same')
    .map((item) =>
      item.standing === 'changed' ? lineOf(places, 'edited', item.name, EDITED_RESULT) : lineFor(item),
    );
  const hasOthers = view.others.size + state.outbox.size > 0;
  return {
    tracked: roots(layout.here)
      .filter((name) => !isTemplate(name))
      .map((name) => lineOf(places, 'tracked', name, describeForm(layout.formOf(name)))),
    files: [
      ...plan.decisions.flatMap((each) =>
        FOR_A_PULL.includes(each.standing) ? lineFor(each) : (each.line ?? []),
      ),
      ...stale,
      ...results.failures,
      ...(hasOthers ? cargoFor(sync, view, plan).lines : []),
      ...plan.barred,
    ],
  };
}
