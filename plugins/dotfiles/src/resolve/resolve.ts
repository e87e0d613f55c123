// Ends conflicts the way that the user has chosen, and touches no other file.
import { tildify } from '@myshell/lib/home';
import { Failure } from '@myshell/sdk';
import { compare } from '../compare.js';
import type { View } from '../forms/view.js';
import { keepTheirs, recordPulled } from '../history/keep.js';
import { withOurBlockInPlace } from '../merge/merge.js';
import { isBroken } from '../merge/syntax.js';
import { hasMarkers } from '../merge/text.js';
import { isTemplate, liveName } from '../names.js';
import { takeTheirs } from '../pull/install.js';
import { obstaclesOf, planPull } from '../pull/plan.js';
import { pullReceipt, receiptFor } from '../pull/receipt.js';
import { clear, linesFor, write } from '../pull/write.js';
import { type Line, lineOf } from '../report.js';
import { Runs } from '../runs.js';
import { agree } from '../state.js';
import type { Sync } from '../sync.js';
import { applyTemplates } from '../templates/apply.js';
import { copiesFor, type Open, openConflicts } from './conflicts.js';
import { editedCopy, removeCopies } from './copies.js';

/** `merged` takes the edited copy or else the live file, and `tool` only the copy. */
export type Choice = 'mine' | 'theirs' | 'merged' | 'tool';

export async function resolve(sync: Sync, view: View, starts: string[], choice: Choice): Promise<Line[]> {
  const open = await openConflicts(sync, view, starts);
  const runs = new Runs(sync, 'resolve');
  if (choice !== 'theirs') for (const item of open) assertSeen(sync, item);
  const lines = [];
  if (choice === 'theirs') lines.push(...(await chooseTheirs(sync, view, open, runs)));
  else if (choice === 'mine') lines.push(...(await chooseMine(sync, view, open, runs, 'yours stays')));
  else for (const item of open) lines.push(...(await chooseMerged(sync, view, item, runs, choice)));
  if (sync.dryRun) return lines;

  sync.state.save();
  const unsettled = new Set(lines.filter(({ state }) => state === 'conflict').map(({ path }) => path));
  for (const { name } of open)
    if (!unsettled.has(lineOf(sync.places, '', name).path)) removeCopies(sync, name);
  const only = new Set(open.filter(({ name }) => isTemplate(name)).map(({ name }) => liveName(name)));
  return only.size > 0 ? [...lines, ...(await applyTemplates(sync, view.layout, runs, { only }))] : lines;
}

function assertSeen({ synced, places }: Sync, { name, theirs }: Open): void {
  const named = synced.conflicts.get(name);
  if (!named || named.theirs === theirs?.version) return;
  const path = tildify(places.pathOf(liveName(name)));
  throw new Failure(
    `The remote's ${path} has changed again since the last pull. Run pullcfg, and look at it anew.`,
  );
}

async function chooseTheirs(sync: Sync, view: View, open: Open[], runs: Runs): Promise<Line[]> {
  const scope = (some: Open[]): { force: true; only: Set<string> } => ({
    force: true,
    only: new Set(some.map(({ name }) => name)),
  });
  const [results, files] = [
    open.filter(({ rendered }) => rendered),
    open.filter(({ rendered }) => !rendered),
  ];
  const lines = await clear(obstaclesOf(planPull(sync, await compare(sync, view), scope(files))), runs);
  const comparison = await compare(sync, view);
  const plan = { ...comparison, ...planPull(sync, comparison, scope(files)) };
  lines.push(
    ...linesFor(sync, plan.installs, sync.dryRun ? undefined : await takeTheirs(sync, view, plan, runs)),
  );
  const left = plan.conflicts.filter(({ obstacle }) => !(obstacle && sync.dryRun));
  lines.push(...left.map(({ name, reason }) => lineOf(sync.places, 'conflict', name, reason)));
  if (results.length === 0) return lines;
  return [
    ...lines,
    ...(await applyTemplates(sync, view.layout, runs, { ...scope(results), dropEdits: true })),
  ];
}

/** Makes the other side the base. Ours is then a plain edit of it, which the next push sends. */
async function chooseMine(sync: Sync, view: View, open: Open[], runs: Runs, reason: string): Promise<Line[]> {
  const { state, synced, history } = sync;
  const lines = open.map(({ name }) => lineOf(sync.places, 'resolved', name, reason));
  if (sync.dryRun) return lines;
  const [results, files] = [
    open.filter(({ rendered }) => rendered),
    open.filter(({ rendered }) => !rendered),
  ];
  await runs.apply([
    pullReceipt(sync, files, { results: results.map(({ name, base }) => [name, base ?? null]) }),
  ]);

  recordPulled(
    sync,
    view,
    (
      await keepTheirs(
        sync,
        view,
        files.map(({ name }) => name),
      )
    ).values(),
  );
  for (const { name, theirs } of files) {
    agree(synced, name, theirs?.version, view.layout.patternOf(name));
    synced.conflicts.delete(name);
  }
  const kept = results.flatMap(({ name, rendered, theirs }) =>
    rendered && theirs ? history.keep(name, rendered, theirs.mode) : [],
  );
  history.record('rendered', kept);
  for (const { name, version } of kept) state.results.set(name, version);
  return lines;
}

async function chooseMerged(sync: Sync, view: View, item: Open, runs: Runs, choice: Choice): Promise<Line[]> {
  const { name, ours } = item;
  const refusal = (reason: string): Line[] => [lineOf(sync.places, 'conflict', name, reason)];
  const copies = await copiesFor(sync, view, item);
  const edited = copies && editedCopy(copies);
  if (!edited && choice === 'tool') return refusal('the copy was not changed');
  if (copies) {
    const { sides, file } = copies;
    const [content, where] = [edited ?? sides.ours, edited ? tildify(file) : 'it'];
    const others = edited ? [sides.ours, sides.theirs] : [sides.theirs];
    if (hasMarkers(content) && !others.some(hasMarkers)) return refusal(`${where} still holds markers`);
    if (await isBroken(name, content, others)) return refusal(`${where} does not parse`);
  }
  if (edited && ours && !sync.dryRun) {
    const merged = { content: withOurBlockInPlace(sync, name, edited), mode: ours.mode };
    const among = { ...item.among, items: [{ ...item, standing: 'merging' as const, merged }] };
    const { installs, conflicts } = planPull(sync, among, {});
    const { missed } = await write(sync, installs, new Map(), { runs, receipt: receiptFor(sync) });
    if (conflicts[0] ?? missed.size > 0) return refusal(conflicts[0]?.reason ?? 'changed meanwhile');
  }
  return chooseMine(sync, view, [item], runs, 'merged');
}
