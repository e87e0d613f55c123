// A template travels, and its result stays on the host. The result is compared as any file is, with the
// newly rendered text as the other side. So an edit of it is kept, merged or a conflict, and never pushed.
import { readFileSync } from 'node:fs';
import { codeOf, messageOf } from '@myshell/lib/errors';
import { type Comparison, decide } from '../compare.js';
import type { Layout } from '../forms/layout.js';
import type { Item } from '../item.js';
import { isUntouched } from '../local/starter.js';
import { Tree } from '../local/tree.js';
import { templateName } from '../names.js';
import { type Line, lineOf } from '../report.js';
import { isTracked } from '../rules.js';
import type { Site } from '../sync.js';
import { type Content, fileVersion } from '../version.js';
import { namesFor } from './names.js';

export const EDITED_RESULT = 'made from a template, so the edit stays here';

export interface Results extends Comparison {
  rendered: Map<string, Content>;
  /** The templates that do not render here. Their results stay as they are. */
  failures: Line[];
}

/** Throws a Failure that names the line. */
export async function renderHere(site: Site, template: Buffer): Promise<Buffer> {
  return (await import('./liquid.js')).render(template, await namesFor(site));
}

/** `incoming` holds the templates that a dry run would have written. */
export async function compareResults(
  site: Site,
  layout: Layout,
  incoming = new Map<string, Content>(),
): Promise<Results> {
  const { places, state } = site;
  const tree = new Tree(places, layout, state.results);
  const results: Results = { tree, items: [], rendered: new Map(), failures: [] };
  for (const name of [...layout.results].sort()) {
    const template = incoming.get(templateName(name)) ?? readTemplate(tree, name);
    if (!template || !isTracked(layout.here, name) || places.isReserved(name)) continue;
    try {
      const mode = template.mode & (layout.formOf(name).secret ? 0o700 : 0o777);
      const result = { content: await renderHere(site, template.content), mode };
      results.rendered.set(name, result);
      results.items.push(await itemOf(site, tree, name, result));
    } catch (error) {
      if (!codeOf(error)?.startsWith('MYSHELL_')) throw error;
      results.failures.push(lineOf(places, 'failed', templateName(name), messageOf(error)));
    }
  }
  return results;
}

function readTemplate(tree: Tree, name: string): Content | undefined {
  const stats = tree.stat(templateName(name));
  if (!stats?.isFile()) return undefined;
  return { content: readFileSync(tree.places.pathOf(templateName(name))), mode: stats.mode & 0o777 };
}

async function itemOf(site: Site, tree: Tree, name: string, { content, mode }: Content): Promise<Item> {
  const [base, ours] = [site.state.results.get(name), tree.file(name)];
  const theirs = { version: fileVersion(name, content, mode), mode };
  const item: Item = { name, base, ours, theirs, standing: decide(base, ours?.version, theirs.version) };
  if (item.standing !== 'conflict') return item;
  if (!base) return isUntouched(tree, name) ? { ...item, standing: 'incoming' } : item;
  const { mayMerge, merge } = await import('../merge/merge.js');
  const edited = { ...item, reason: 'edited here, and its template has changed' };
  return mayMerge(item) ? merge(site, edited, content) : edited;
}
