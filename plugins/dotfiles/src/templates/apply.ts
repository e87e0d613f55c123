import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { unlessMissing } from '@myshell/lib/errors';
import type { Layout } from '../forms/layout.js';
import { keepOurs } from '../history/keep.js';
import type { Item } from '../item.js';
import { Tree } from '../local/tree.js';
import { templateName } from '../names.js';
import { planPull, type Scope } from '../pull/plan.js';
import { receiptFor } from '../pull/receipt.js';
import { linesFor, write } from '../pull/write.js';
import { type Line, lineOf } from '../report.js';
import type { Runs } from '../runs.js';
import type { Site } from '../sync.js';
import type { Content } from '../version.js';
import { compareResults } from './results.js';

interface ApplyOptions extends Scope {
  /** With `force`: replaces an edited result even where its template has not changed. */
  dropEdits?: boolean;
  incoming?: Map<string, Content> | undefined;
}

/** Renders this host's templates into their places. */
export async function applyTemplates(
  site: Site,
  layout: Layout,
  runs: Runs,
  options: ApplyOptions = {},
): Promise<Line[]> {
  const { state, history, places } = site;
  if (layout.results.size === 0) return [];
  const results = await compareResults(site, layout, options.incoming);
  const isWanted = (name: string): boolean => options.only?.has(name) ?? true;
  const items = results.items.map((item): Item =>
    options.dropEdits && ['changed', 'merging'].includes(item.standing)
      ? { ...item, standing: 'conflict', merged: undefined, base: state.results.get(item.name) }
      : item,
  );
  const { installs, conflicts } = planPull(site, { ...results, items }, options);
  const refused = [
    ...results.failures.filter(({ path }) => isWanted(places.nameOf(path) ?? '')),
    ...conflicts.map(({ name, reason }) => lineOf(places, 'conflict', name, reason)),
  ];
  if (site.dryRun) return [...linesFor(site, installs), ...refused];

  const planned = new Set(installs.map(({ name }) => name));
  const agreed = results.items.filter(
    ({ name, standing }) => isWanted(name) && (planned.has(name) || ['same', 'changed'].includes(standing)),
  );
  const fresh = agreed.filter(
    ({ name, theirs }) => planned.has(name) || state.results.get(name) !== theirs?.version,
  );
  const kept = new Map(
    fresh.flatMap(({ name }) => {
      const result = results.rendered.get(name);
      return result ? [[name, history.keep(name, result.content, result.mode)] as const] : [];
    }),
  );
  const receipt = receiptFor(site, { results: installs.map(({ name, base }) => [name, base ?? null]) });
  const written = await write(site, installs, kept, { runs, receipt });
  const made = [...kept.values()].filter(({ name }) => !written.missed.has(name));
  history.record('rendered', made);
  for (const { name, version } of made) state.results.set(name, version);
  state.save();
  return [...linesFor(site, installs, written), ...refused];
}

/** Moves the templates that no longer make a file here into the history. */
export function sweepTemplates(site: Site, layout: Layout): void {
  const top = site.places.pathOf(templateName(''));
  const tree = new Tree(site.places, layout);
  for (const name of unlessMissing(() => readdirSync(top, { recursive: true, encoding: 'utf8' })) ?? []) {
    const template = !layout.results.has(name) && tree.file(templateName(name));
    if (!template) continue;
    if (!site.history.has(template.version))
      site.history.record('replaced', [keepOurs(site, templateName(name), template)]);
    rmSync(join(top, name));
  }
}
