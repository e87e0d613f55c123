import { resolve } from 'node:path';
import { followLinks } from '@myshell/lib/atomic';
import { expandHome, tildify } from '@myshell/lib/home';
import { counted } from '@myshell/lib/text';
import { UsageError } from '@myshell/sdk';
import type { Ask } from '../prune.js';
import type { Line } from '../report.js';
import { withScratch } from '../scratch.js';
import type { Site } from '../sync.js';
import { namesFor } from '../templates/names.js';
import { applyImport } from './apply.js';
import { fromChezmoi } from './chezmoi/chezmoi.js';
import type { Conversion } from './conversion.js';
import { planImport } from './plan.js';
import { type Kind, recognise } from './recognise.js';
import { readSource, type Source } from './source.js';
import { fromHomeTree, fromStow, fromTopics } from './trees.js';
import { fromYadm } from './yadm.js';

const CONVERTERS: Record<Kind, (source: Source, home: string, facts: Record<string, unknown>) => Conversion> =
  {
    chezmoi: fromChezmoi,
    yadm: fromYadm,
    topics: fromTopics,
    stow: fromStow,
    home: fromHomeTree,
  };

interface ImportOptions {
  ask: Ask;
  show: (lines: Line[]) => void;
  /** Stores a name for templates in the config. */
  saveVar: (name: string, value: unknown, local: boolean) => Promise<void>;
}

export function importFrom(
  site: Site,
  typed: string,
  { ask, show, saveVar }: ImportOptions,
): Promise<{ kind: Kind; imported: boolean }> {
  return withScratch(async (scratch) => {
    const home = followLinks(site.places.home);
    const source = await readSource(followLinks(resolve(expandHome(typed))), home, scratch);
    const kind = recognise(source.files.map(({ path }) => path));
    if (!kind) {
      throw new UsageError(
        `${tildify(source.dir)} is not laid out as for GNU stow, chezmoi or yadm, as topic folders, or like HOME.\n` +
          'For undotted files such as bashrc there is "myshell dotfiles link".',
      );
    }
    const [facts, known] = [await namesFor(site), await site.readVars()];
    const conversion = CONVERTERS[kind](source, home, facts);
    const { shared, local } = conversion.vars;
    const plan = planImport(site, source, conversion, { ...shared, ...local, ...facts });
    show(plan.lines);
    const count = plan.own.length + plan.forOthers.length;
    if (site.dryRun || count === 0 || !(await ask(`Import ${counted(count, 'file')}?`)))
      return { kind, imported: false };

    for (const vars of [shared, local])
      for (const [name, value] of Object.entries(vars))
        if (!(name in known)) await saveVar(name, value, vars === local);
    show(await applyImport(site, plan, conversion));
    return { kind, imported: true };
  });
}
