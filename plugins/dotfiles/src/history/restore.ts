// Brings versions back into their places. To the sync, that is an edit like any other.
import { tildify } from '@myshell/lib/home';
import { matchesHostPattern } from '@myshell/lib/host-pattern';
import { Failure } from '@myshell/sdk';
import { Layout } from '../forms/layout.js';
import { storedName } from '../forms/stored.js';
import type { Item } from '../item.js';
import { lstat } from '../local/look.js';
import { Tree } from '../local/tree.js';
import { isTemplate, isWithin, liveName } from '../names.js';
import { planPull } from '../pull/plan.js';
import { earlierOf, receiptFor } from '../pull/receipt.js';
import { linesFor, write } from '../pull/write.js';
import { type Line, lineOf } from '../report.js';
import { isTracked, ruleFor, type Rules } from '../rules.js';
import { Runs } from '../runs.js';
import type { Site } from '../sync.js';
import { applyTemplates } from '../templates/apply.js';
import { revive } from '../track/names.js';
import { linkTarget, type Version } from '../version.js';
import { chooseAt, chooseLastSynced } from './choose.js';
import type { Kept } from './history.js';
import type { Entry } from './past.js';

export interface Wish {
  /** Files and folders. */
  starts: string[];
  /** An ID or a time. */
  at?: string | undefined;
  base: ReadonlyMap<string, Version>;
}

export async function restore(site: Site, past: Entry[], wish: Wish): Promise<Line[]> {
  const { places, state, host, dryRun } = site;
  const before = new Layout(state.rules, host);
  const entries = [...new Set(wish.starts.flatMap((start) => choose(site, before, past, start, wish)))];
  const rules = travellingAgain(site, before, entries, wish.base);
  const layout = new Layout(rules, host);

  const files = new Map(entries.map(({ file }) => [file.name, file]));
  const tree = new Tree(places, layout, new Map([...wish.base, ...state.results]), files);
  const items = entries.map(({ file }): Item => {
    const ours = tree.file(file.name);
    return {
      name: file.name,
      base: wish.base.get(file.name),
      ours,
      theirs: file,
      standing: ours?.version === file.version ? 'same' : 'conflict',
    };
  });
  const { installs, conflicts } = planPull(site, { items, tree }, { force: true });
  const runs = new Runs(site, 'restore');
  let written;
  if (!dryRun) {
    const receipt = receiptFor(site, { rules: earlierOf(state.rules, rules) });
    written = await write(site, installs, await contentsOf(site, entries), { runs, receipt });
    state.rules = rules;
    for (const name of files.keys()) revive(site, liveName(name));
    state.save();
  }
  const only = new Set([...files.keys()].filter(isTemplate).map(liveName));
  const results =
    only.size > 0 ? await applyTemplates(site, layout, runs, { only, force: true, dropEdits: true }) : [];
  return [...linesFor(site, installs, written), ...results]
    .map((line) =>
      ['added', 'updated', 'replaced'].includes(line.state) ? { ...line, state: 'restored' } : line,
    )
    .concat(conflicts.map(({ name, reason }) => lineOf(places, 'conflict', name, reason)));
}

function choose(
  { places, host }: Site,
  layout: Layout,
  past: Entry[],
  start: string,
  { at, base }: Wish,
): Entry[] {
  const within = past.filter(({ file }) => isWithin(liveName(file.name), start));
  const chosen =
    at === undefined ? chooseLastSynced(within, host, layout, base) : chooseAt(past, start, at, host, layout);
  // A file in the folder that has ceased to travel has gone its own way since.
  const isOwnNow = (name: string): boolean =>
    name !== start && !isTracked(layout.here, name) && lstat(places.pathOf(name)) !== undefined;
  const entries = [...chosen]
    .filter(([name]) => !isOwnNow(name) && !places.isReserved(name))
    .map(([, entry]) => entry);
  if (entries.length > 0) return entries;
  const path = tildify(places.pathOf(start));
  throw new Failure(
    `No version of ${path} is kept${at === undefined ? '' : ` for ${at}`}. See "myshell dotfiles log ${path}".`,
  );
}

/** The rules, with what makes a file that was deleted travel as it did. A secret never turns plain. */
function travellingAgain({ host }: Site, layout: Layout, entries: Entry[], base: Wish['base']): Rules {
  const rules: Rules = new Map(layout.rules);
  for (const { event, file } of entries) {
    const name = liveName(file.name);
    const isBack = !base.has(layout.sourceOf(name)) || event.action === 'deleted';
    const pattern =
      isBack && file.for && matchesHostPattern(file.for, host) ? file.for : layout.patternOf(name);
    const slot = storedName(name, { for: pattern });
    if (event.action !== 'forgotten' && isBack && !ruleFor(rules, slot)) {
      for (const [root, rule] of event.rules ?? []) if (isWithin(slot, root)) rules.set(root, rule);
      if (!ruleFor(rules, slot)) rules.set(slot, 'add');
    }
    const mark = storedName(name, { for: pattern, secret: true });
    if (file.secret && !isTracked(rules, mark)) rules.set(mark, 'add');
    if (isTemplate(file.name)) rules.set(storedName(name, { for: pattern, template: true }), 'add');
  }
  return rules;
}

async function contentsOf({ history, places }: Site, entries: Entry[]): Promise<Map<string, Kept>> {
  const contents = new Map<string, Kept>();
  for (const { file, fetch } of entries) {
    const fetched = linkTarget(file.version) ? undefined : await fetch?.();
    const kept = fetched ? history.keep(file.name, fetched, file.mode) : file;
    if (!linkTarget(kept.version) && !history.read(kept.version))
      throw new Failure(
        `That version of ${tildify(places.pathOf(liveName(file.name)))} is missing from the history, or damaged.`,
      );
    contents.set(
      file.name,
      kept.whole && !history.contents.read(kept.whole) ? { ...kept, whole: undefined } : kept,
    );
  }
  return contents;
}
