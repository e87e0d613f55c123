// Carries out an import. The repository is only read: no file is written through a link into it.
import { readdirSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { followLinks } from '@myshell/lib/atomic';
import type { Change } from '@myshell/lib/journal/changes';
import { isAlwaysPrivate } from '@myshell/lib/secrets';
import { Layout } from '../forms/layout.js';
import { storedName } from '../forms/stored.js';
import type { Kept } from '../history/history.js';
import type { Item } from '../item.js';
import { lstat, placeOf } from '../local/look.js';
import { type LocalFile, Tree } from '../local/tree.js';
import { ancestors, templateName } from '../names.js';
import { planPull } from '../pull/plan.js';
import { earlierOf, receiptFor } from '../pull/receipt.js';
import { write } from '../pull/write.js';
import { withoutOurBlock } from '../rc.js';
import { type Line, lineOf } from '../report.js';
import { Runs } from '../runs.js';
import type { Site } from '../sync.js';
import type { Conversion, Piece } from './conversion.js';
import type { ImportPlan } from './plan.js';

/** Gives a line for each file that could not be put in place. */
export async function applyImport(
  site: Site,
  plan: ImportPlan,
  { privateFolders }: Conversion,
): Promise<Line[]> {
  const { state, places } = site;
  const runs = new Runs(site, 'import');
  const layout = new Layout(plan.rules, site.host);
  const contents = new Map<string, Kept>();
  const results = new Map(state.results);
  for (const own of plan.own) {
    const kept = own.content && keep(site, own, own.name, own.content);
    if (kept) contents.set(own.name, kept);
    if (!layout.results.has(own.name)) continue;
    contents.set(templateName(own.name), keep(site, own, templateName(own.name), own.read()));
    if (kept) results.set(own.name, kept.version);
  }
  const outbox = new Map(state.outbox);
  for (const piece of plan.forOthers) {
    const { version, mode } = keep(site, piece, piece.name, withoutOurBlock(piece.name, piece.read()));
    outbox.set(storedName(piece.name, piece), { version, mode });
  }

  const leftovers = plan.foldedLinks.flatMap((folder) => linksToTheRest(site, folder, plan));
  const earlier = {
    rules: earlierOf(state.rules, plan.rules),
    results: earlierOf(state.results, results),
    outbox: earlierOf(state.outbox, outbox),
  };
  const unfolding = plan.foldedLinks.map((folder): Change => ({
    type: 'remove',
    path: placeOf(places.pathOf(folder)),
  }));
  // This is a run of its own, since the next would look through these links as it is staged.
  await runs.apply([receiptFor(site, earlier), ...unfolding]);

  const tree = new Tree(places, layout);
  const items = [...contents.values()].map((theirs): Item => {
    const ours = standing(tree, theirs.name);
    const isInPlace = ours?.version === theirs.version && !(ours.mode & 0o077 && !(theirs.mode & 0o077));
    return { name: theirs.name, base: undefined, ours, theirs, standing: isInPlace ? 'same' : 'conflict' };
  });
  const { installs, conflicts } = planPull(site, { items, tree }, { force: true });
  const isPrivate = (name: string): boolean => privateFolders.has(name) || isAlwaysPrivate(name);
  await write(site, installs, contents, { runs, receipt: receiptFor(site), isPrivate, more: leftovers });

  state.rules = plan.rules;
  for (const [name, version] of results) state.results.set(name, version);
  for (const [stored, file] of outbox) state.outbox.set(stored, file);
  state.save();
  return conflicts.map(({ name, reason }) => lineOf(places, 'conflict', name, reason));
}

function keep({ history }: Site, { isLink, mode }: Piece, name: string, content: Buffer): Kept {
  if (isLink) return { name, version: `link:${content.toString()}`, mode };
  return history.keep(name, content, mode & (isAlwaysPrivate(name) ? 0o700 : 0o777));
}

// A link is what gets replaced, wherever it leads.
function standing(tree: Tree, name: string): LocalFile | undefined {
  const path = tree.places.pathOf(name);
  return lstat(path)?.isSymbolicLink()
    ? { version: `link:${readlinkSync(path)}`, mode: 0o777, size: 0 }
    : tree.file(name);
}

/** What was reached through a folder's link and is not imported, such as a submodule, gets a link of its own. */
function linksToTheRest({ places }: Site, top: string, { own }: ImportPlan): Change[] {
  const files = new Set(own.filter(({ content }) => content).map(({ name }) => name));
  const folders = new Set([...files].flatMap(ancestors));
  const start = placeOf(places.pathOf(top));
  const visit = (name: string, real: string): Change[] => {
    if (files.has(name) || !lstat(real)) return [];
    if (!folders.has(name)) return [{ type: 'link', path: start + name.slice(top.length), target: real }];
    return readdirSync(real).flatMap((child) => visit(`${name}/${child}`, join(real, child)));
  };
  return visit(top, followLinks(start));
}
