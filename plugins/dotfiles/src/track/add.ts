// Adding changes the rules. The next push carries them to the other hosts.
import { chmodSync } from 'node:fs';
import { tildify } from '@myshell/lib/home';
import { Failure } from '@myshell/sdk';
import { MANIFEST } from '../archive/manifest.js';
import { Layout } from '../forms/layout.js';
import { describeForm, type Form, storedName } from '../forms/stored.js';
import { lstat } from '../local/look.js';
import { Tree } from '../local/tree.js';
import { isWithin } from '../names.js';
import { clearCopiesRemain } from '../push/warnings.js';
import { type Line, lineOf } from '../report.js';
import { isTracked, type Rules, sameRules } from '../rules.js';
import { Runs } from '../runs.js';
import type { Site } from '../sync.js';
import { addForOthers } from './for-others.js';
import { nameFor, revive, trackedName } from './names.js';
import { mustBeNamed, survey } from './survey.js';
import { assertTemplate, becomeTemplate, ceaseToBeTemplate } from './template.js';

/** A form that is left out stays as it is. */
export interface AddOptions {
  /** Lets secrets travel in clear text. */
  force?: boolean | undefined;
  for?: string | undefined;
  template?: boolean | undefined;
  encrypt?: boolean | undefined;
}

export interface Added {
  lines: Line[];
  /** Whether a path that was named stays behind as a whole. */
  refused: boolean;
  warnings: string[];
}

export async function add(site: Site, paths: string[], options: AddOptions = {}): Promise<Added> {
  const { places, state } = site;
  const names = paths.map((path) => nameFor(places, path));
  for (const name of names) {
    const path = places.pathOf(name);
    if (!lstat(path)) throw new Failure(`${tildify(path)} does not exist.`);
    if (name === MANIFEST || places.isReserved(name))
      throw new Failure(`${tildify(path)} is myshell's own, and cannot travel.`);
    if (options.template) await assertTemplate(site, name, options.for);
  }
  const added: Added = { lines: [], refused: false, warnings: [] };
  const runs = new Runs(site, 'add');
  for (const name of names) await addOne(site, name, options, runs, added);
  if (!site.dryRun) state.save();
  return added;
}

async function addOne(
  site: Site,
  typed: string,
  options: AddOptions,
  runs: Runs,
  added: Added,
): Promise<void> {
  const { places, state, host } = site;
  const before = new Layout(state.rules, host);
  const name = trackedName(places, before, typed);
  const pattern = options.for ?? before.patternOf(name);
  const rules = rulesWith(before, name, pattern, options);
  const tree = new Tree(places, new Layout(rules, host));
  const isForOthers = tree.layout.patternOf(name) !== pattern;
  const form = { for: pattern, template: options.template, secret: options.encrypt };
  const { files, behind, forced } = isForOthers
    ? addForOthers(site, before, name, form, options.force ?? false)
    : survey(tree, name, options.force ?? false);

  if (behind.has(name)) added.refused = true;
  else if (isForOthers)
    added.lines.push(lineOf(places, 'added', name, `${describeForm(form) ?? ''}; a copy, not used here`));
  else {
    for (const secret of forced) rules.set(tree.layout.slotOf(secret), 'force');
    const isNewTemplate = options.template === true && !tree.layout.results.has(name);
    if (isNewTemplate) rules.set(storedName(name, { for: pattern, template: true }), 'add');
    const isNew = revive(site, name) || !sameRules(rules, state.rules);
    const alias = name === typed ? undefined : `as ${tildify(places.pathOf(name))}`;
    const reason = [alias, describeForm(new Layout(rules, host).formOf(name))].filter(Boolean).join(', ');
    added.lines.push(lineOf(places, isNew ? 'added' : 'tracked', typed, reason));

    if (options.encrypt) added.warnings.push(...closeSecrets(site, before, files));
    if (options.template === false && before.results.has(name)) ceaseToBeTemplate(site, name);
    if (isNewTemplate) added.lines.push(...(await becomeTemplate(site, name, rules, runs)));
    state.rules = rules;
  }
  for (const [left, reason] of behind) added.lines.push(lineOf(places, 'behind', left, reason));
}

function rulesWith(before: Layout, name: string, pattern: string | undefined, options: AddOptions): Rules {
  const rules: Rules = new Map(before.rules);
  const stored = (form: Form, of = name): string => storedName(of, { for: pattern, ...form });
  if (!isTracked(rules, stored({})) || (mustBeNamed(name) && !rules.has(stored({}))))
    rules.set(stored({}), 'add');
  if (options.template === false) rules.delete(stored({ template: true }));

  const mark = stored({ secret: true });
  if (options.encrypt !== undefined) {
    for (const other of rules.keys()) if (isWithin(other, mark)) rules.delete(other);
    if (isTracked(rules, mark) !== options.encrypt) rules.set(mark, options.encrypt ? 'add' : 'forget');
  } else if (pattern !== before.patternOf(name)) {
    // What was a secret stays one in its new version.
    for (const secret of before.secretsWithin(name)) rules.set(stored({ secret: true }, secret), 'add');
  }
  return rules;
}

/** Makes the clear text private, and gives a warning for each file that has travelled without encryption. */
function closeSecrets({ places, history, state, dryRun }: Site, before: Layout, files: string[]): string[] {
  const synced = [...history.events().values()].filter(
    ({ action }) => action === 'pushed' || action === 'pulled',
  );
  const sentInClear = new Set(
    synced.flatMap((event) => event.files.flatMap(({ name, secret }) => (secret ? [] : name))),
  );
  const tree = new Tree(places, before);
  for (const name of dryRun ? [] : files) {
    const stats = tree.stat(name);
    if (stats?.isFile() && stats.mode & 0o077) chmodSync(places.pathOf(name), stats.mode & 0o700);
  }
  return files
    .filter((name) => !before.formOf(name).secret)
    .filter((name) => sentInClear.has(name) || state.all().some(({ base }) => base.has(name)))
    .map((name) => clearCopiesRemain(lineOf(places, '', name).path));
}
