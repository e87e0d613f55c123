// A version for hosts that this one is not among has no place here. A copy of it waits for the next push.
import { readFileSync } from 'node:fs';
import { tildify } from '@myshell/lib/home';
import { quote } from '@myshell/lib/quote';
import { Failure } from '@myshell/sdk';
import { Layout } from '../forms/layout.js';
import { type Form, slotOf, storedName } from '../forms/stored.js';
import { Tree } from '../local/tree.js';
import { isWithin } from '../names.js';
import { withoutOurBlock } from '../rc.js';
import { isTracked, type Rules } from '../rules.js';
import type { Site } from '../sync.js';
import { linkTarget } from '../version.js';
import { type Survey, survey } from './survey.js';

export function addForOthers(site: Site, here: Layout, start: string, form: Form, force: boolean): Survey {
  const { places, state, history } = site;
  const rules: Rules = new Map([...here.here].filter(([name]) => isWithin(name, start))).set(start, 'add');
  const secrets = form.secret ? [start] : form.secret === false ? [] : here.secretsWithin(start);
  for (const name of secrets) rules.set(storedName(name, { secret: true }), 'add');
  const tree = new Tree(places, new Layout(rules, site.host));
  const found = survey(tree, start, force);

  const taken = new Set([...state.others.keys()].map(slotOf).filter((slot) => isTracked(state.rules, slot)));
  for (const name of found.files) {
    const slot = storedName(name, { for: form.for });
    const path = places.pathOf(name);
    if (taken.has(slot)) {
      throw new Failure(
        `${tildify(path)} has a version for ${form.for ?? ''} already. Edit it on such a host, ` +
          `or first run "myshell dotfiles forget --for ${quote(form.for ?? '')} ${tildify(path)}".`,
      );
    }
    const file = tree.file(name);
    if (!file || site.dryRun) continue;
    if (!linkTarget(file.version)) history.keep(name, withoutOurBlock(name, readFileSync(path)), file.mode);
    for (const earlier of state.outbox.keys()) if (slotOf(earlier) === slot) state.outbox.delete(earlier);
    const stored = storedName(name, { ...form, secret: tree.layout.formOf(name).secret });
    state.outbox.set(stored, { version: file.version, mode: file.mode });
  }
  return found;
}
