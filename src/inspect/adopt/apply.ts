// Proves the changes on copies, and makes those after which the shell is the same.
import { join } from 'node:path';
import { withConfigLock } from '../../config/change.js';
import { type Config, loadConfig } from '../../config/load.js';
import { stateDir } from '../../config/paths.js';
import { build } from '../../init/build.js';
import { readRc } from '../../init/rc.js';
import { encodeName } from '../../lib/bytes.js';
import { codeOf, messageOf } from '../../lib/errors.js';
import { tildify } from '../../lib/home.js';
import { Journal, type JournalResult } from '../../lib/journal/journal.js';
import { readRecordings } from '../../modules/all.js';
import { loaderFolder } from '../../modules/in-place/loaders.js';
import { Failure } from '../../sdk/errors.js';
import { type Rewrite, rewritesFor } from './changes.js';
import { Baseline, behaviourOf, type ShellToTry } from './behaviour.js';
import { type Adoption, isSameLine, type LeftAlone, leave, type Proposal, propose } from './propose.js';
import { recordInPlace, Rehearsal } from './rehearsal.js';

const DIFFERENCES_NAMED = 4;

export interface Applied {
  proposal: Proposal;
  kept: Adoption[];
  rolledBack: LeftAlone[];
  rewrites: Rewrite[];
}

export function adoptJournal(): Journal {
  return new Journal(join(stateDir(), 'adopt'));
}

export async function undoAdoption(): Promise<JournalResult | undefined> {
  const outcome = await withConfigLock(() => adoptJournal().undo());
  if (outcome) await build();
  return outcome;
}

/** Proposes and proves. What is kept is one run of the journal. */
export async function applyProven(rehearsal: Rehearsal, config: Config, local: boolean): Promise<Applied> {
  const { measured, folder, report } = rehearsal;
  const proven = await prove(rehearsal, config);
  const { proposal, kept } = proven;
  if (kept.length === 0) return { ...proven, rewrites: [] };
  const rewrites = await withConfigLock(() => write(rewritesFor(proposal, kept, loadConfig(), local)));
  await build();
  await recordInPlace(measured, folder, { loaders: loaderFolder(), report });
  return { ...proven, rewrites };
}

/** Tries all at once, and where that differs, one more at a time. */
async function prove(
  rehearsal: Rehearsal,
  config: Config,
  failed: LeftAlone[] = [],
): Promise<Omit<Applied, 'rewrites'>> {
  const { measured, folder, report } = rehearsal;
  const proposal = await propose(rehearsal, config, failed);
  const { adoptions, shell } = proposal;
  if (adoptions.length === 0) return { proposal, kept: [], rolledBack: [] };
  const toTry = { subject: measured, folder, recordings: readRecordings(config)[shell] };
  const baseline = new Baseline(toTry);
  const attempt = (some: Adoption[]): Promise<string | undefined> => whyNot(some, rehearsal, toTry, baseline);
  const whyNotAll = await attempt(adoptions);
  const kept = whyNotAll ? [] : [...adoptions];
  const rolledBack: LeftAlone[] = [];
  for (const adoption of whyNotAll ? adoptions : []) {
    const why = kept.length === adoptions.length - 1 ? whyNotAll : await attempt([...kept, adoption]);
    if (why) rolledBack.push(leave(adoption, why));
    else kept.push(adoption);
  }
  const divisible = rolledBack.filter((left) =>
    adoptions.some((one) => isSameLine(left, one) && one.inside.length > 0),
  );
  if (divisible.length === 0) return { proposal, kept, rolledBack };
  return prove(new Rehearsal(measured, join(folder, 'again'), report), config, [...failed, ...divisible]);
}

/** Why the shell would not be the same with these lines adopted, or undefined where it would. */
async function whyNot(
  adoptions: Adoption[],
  rehearsal: Rehearsal,
  toTry: ShellToTry,
  baseline: Baseline,
): Promise<string | undefined> {
  try {
    const copy = await rehearsal.adopt(adoptions, true);
    rehearsal.report('comparing the shell before and after');
    const changed = await behaviourOf({ ...toTry, copy, masks: [...copy.originals] });
    const idle = adoptions.find(({ name }) => !changed.loaded.includes(name));
    if (idle)
      return (
        rehearsal.latestRecordingOf(idle.name)?.refusal ??
        'what it reads at that line differs from start to start'
      );
    const found = (await baseline.differencesFrom(changed)).map(({ trait }) => trait);
    const more = found.length > DIFFERENCES_NAMED ? ` and ${found.length - DIFFERENCES_NAMED} more` : '';
    return found.length > 0
      ? `the shell would differ in: ${found.slice(0, DIFFERENCES_NAMED).join(', ')}${more}`
      : undefined;
  } catch (error) {
    if (codeOf(error) !== 'MYSHELL_FAILED') throw error;
    return messageOf(error);
  }
}

async function write(rewrites: Rewrite[]): Promise<Rewrite[]> {
  const edited = rewrites.find(({ path, before }) => readRc(path) !== before);
  if (edited) throw new Failure(`${tildify(edited.path)} was edited meanwhile. Run "myshell adopt" again.`);
  await adoptJournal().apply(
    'adopt',
    rewrites.map(({ path, after }) => ({ type: 'write', path, content: encodeName(after) })),
  );
  return rewrites;
}
