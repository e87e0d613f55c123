// Proves a plan on copies. A statement that would not do the same from the config is put back, and the rest tried again.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { textOnDisk } from '../../config/edit.js';
import { readRc } from '../../init/rc.js';
import { isExecutable } from '../../lib/programs.js';
import { followLinks } from '../../lib/atomic.js';
import type { Rewrite } from '../adopt/changes.js';
import type { Difference } from '../adopt/compare.js';
import { proveChanges } from '../adopt/prove.js';
import type { Measured } from '../profile/measure.js';
import type { Item } from './items.js';
import { newConfig } from './new-config.js';
import { newRc } from './new-rc.js';
import { type Held, placeOf, type Plan, planImport, type Subject } from './plan.js';
import { newSplitFiles } from './split-files.js';

const TRIES = 4;

export interface Proven {
  plan: Plan;
  rewrites: Rewrite[];
  differences: Difference[];
}

export async function provenImport(
  subject: Subject & Measured,
  options: { report: (progress: string) => void; signal: AbortSignal },
): Promise<Proven> {
  const held: Held = { statements: new Map(), block: false };
  for (let tries = 1; ; tries++) {
    const plan = planImport(subject, held);
    const rewrites = rewritesOf(plan, subject);
    if (rewrites.length === 0) return { plan, rewrites, differences: [] };
    const differences = (await proveChanges(subject, rewrites, options)).filter(
      (one) => !isStub(one) && !isHarmless(one),
    );
    const culprits = plan.moved.flatMap((statement) => {
      const trait = statement.items
        .map(traitOf)
        .find((one) => differences.some((found) => found.trait === one));
      return trait ? [{ statement, trait }] : [];
    });
    // The lines that the block has passed now run after it, and may undo what it does.
    const blamesBlock =
      culprits.length === 0 &&
      Boolean(plan.movesBlock) &&
      differences.some(({ before }) => before !== undefined);
    if ((culprits.length === 0 && !blamesBlock) || tries === TRIES) return { plan, rewrites, differences };
    held.block ||= blamesBlock;
    for (const { statement, trait } of culprits)
      held.statements.set(placeOf(statement), `the ${trait} would not be the same`);
  }
}

function rewritesOf(plan: Plan, { config }: Subject): Rewrite[] {
  if (plan.moved.length === 0 && !plan.inUse) return [];
  const files = [...newConfig(plan, config)].map(([path, after]) => ({
    path,
    before: textOnDisk(path),
    after,
  }));
  const startUp = [[plan.rc, newRc(plan)] as const, ...newSplitFiles(plan.statements, plan.moved)];
  return [...files, ...startUp.map(([path, after]) => ({ path, before: readRc(path), after }))].filter(
    ({ before, after }) => before !== after,
  );
}

function traitOf({ kind, name }: Item): string | undefined {
  if (kind === 'path') return 'variable PATH';
  return ['alias', 'variable', 'function'].includes(kind) ? `${kind} ${name}` : undefined;
}

/** Whether it only waits for its first use. */
function isStub({ trait, after = '' }: Difference): boolean {
  if (trait.startsWith('completion ')) return after.includes('_myshell_complete_alias');
  return trait.startsWith('the body of ') && after.includes('/myshell/stub.');
}

/** The config's `path` is in place before the modules add theirs. That is no matter where no program is in both. */
function isHarmless({ trait, before = '', after = '' }: Difference): boolean {
  if (trait !== 'variable PATH') return false;
  const [old, fresh] = [foldersIn(before), foldersIn(after)];
  if (old.toSorted().join() !== fresh.toSorted().join()) return false;
  const moved = old.filter((dir, at) => fresh[at] !== dir);
  const first = (dirs: string[], name: string): string =>
    followLinks(dirs.map((dir) => join(dir, name)).find(isExecutable) ?? '/');
  return moved.flatMap(namesIn).every((name) => first(old, name) === first(fresh, name));
}

function foldersIn(text: string): string[] {
  return text.match(/\/[^":]*/g) ?? [];
}

function namesIn(dir: string): string[] {
  try {
    return readdirSync(dir);
  } catch {
    return [];
  }
}
