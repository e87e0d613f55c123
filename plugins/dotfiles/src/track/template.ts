// Makes a file a template, and a template a plain file again.
import { readFileSync } from 'node:fs';
import { writeAtomic } from '@myshell/lib/atomic';
import { messageOf } from '@myshell/lib/errors';
import { tildify } from '@myshell/lib/home';
import { matchesHostPattern } from '@myshell/lib/host-pattern';
import { Failure } from '@myshell/sdk';
import { Layout } from '../forms/layout.js';
import { keepOurs } from '../history/keep.js';
import { stat } from '../local/look.js';
import { Tree } from '../local/tree.js';
import { templateName } from '../names.js';
import { earlierOf, receiptFor } from '../pull/receipt.js';
import type { Line } from '../report.js';
import type { Rules } from '../rules.js';
import type { Runs } from '../runs.js';
import type { Site } from '../sync.js';
import { applyTemplates } from '../templates/apply.js';
import { renderHere } from '../templates/results.js';
import { fileVersion } from '../version.js';

/** One for other hosts may use names that only they have, so it need only parse. */
export async function assertTemplate(site: Site, name: string, pattern: string | undefined): Promise<void> {
  const path = site.places.pathOf(name);
  if (!stat(path)?.isFile()) throw new Failure(`${tildify(path)} is no file, so it cannot be a template.`);
  if (pattern === undefined && new Layout(site.state.rules, site.host).results.has(name)) return;
  const text = readFileSync(path);
  const isForOthers = pattern !== undefined && !matchesHostPattern(pattern, site.host);
  if (isForOthers && (await import('../templates/liquid.js')).isValid(text)) return;
  await renderHere(site, text).catch((error: unknown) => {
    throw new Failure(
      `${tildify(path)} is no template that renders here: ${messageOf(error).replace(/\.$/, '')}.`,
    );
  });
}

/** Takes the file's text as its template, and puts the result in its place. */
export async function becomeTemplate(site: Site, name: string, rules: Rules, runs: Runs): Promise<Line[]> {
  const { places, state, history } = site;
  if (site.dryRun) return [];
  const layout = new Layout(rules, site.host);
  const [path, template] = [places.pathOf(name), templateName(name)];
  const [content, mode] = [readFileSync(path), (stat(path)?.mode ?? 0o600) & 0o777];
  const old = new Tree(places, layout).file(template);
  if (old && !history.has(old.version)) history.record('replaced', [keepOurs(site, template, old)]);
  writeAtomic(places.pathOf(template), content, { mode });

  await runs.apply([
    receiptFor(site, {
      rules: earlierOf(state.rules, rules),
      results: [[name, state.results.get(name) ?? null]],
    }),
  ]);
  // The template goes on from the file's last sync, so an edit that another host made meanwhile merges.
  for (const { base } of state.all()) {
    const version = base.get(name);
    if (version) base.set(template, version);
  }
  state.rules = rules;
  state.results.set(name, fileVersion(name, content, mode));
  state.save();
  return applyTemplates(site, layout, runs, { only: new Set([name]) });
}

/** The result becomes the file that travels. */
export function ceaseToBeTemplate({ state }: Site, name: string): void {
  state.results.delete(name);
  for (const { base } of state.all()) for (const each of [name, templateName(name)]) base.delete(each);
}
