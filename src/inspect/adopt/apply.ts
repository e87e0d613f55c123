// Makes the changes, and keeps those after which the shell is provably the same.
import { join } from 'node:path';
import { type Config, loadConfig } from '../../config/load.js';
import { stateDir } from '../../config/paths.js';
import { build } from '../../init/build.js';
import { readRc } from '../../init/rc.js';
import { encodeName } from '../../lib/bytes.js';
import { messageOf } from '../../lib/errors.js';
import { tildify } from '../../lib/home.js';
import { Journal, type Outcome } from '../../lib/journal/journal.js';
import { recordModules } from '../../modules/all.js';
import { readCode } from '../../modules/framework.js';
import type { Recording } from '../../modules/recording.js';
import { Failure } from '../../sdk/errors.js';
import type { Subject } from '../start.js';
import { configWith, type Rewrite, rewritesFor } from './changes.js';
import { differences, type Portrait, portray, withDrift } from './compare.js';
import { type Adoption, type Left, leave, type Proposal } from './propose.js';

const DIFFERENCES_NAMED = 4;

export interface Job {
  subject: Subject;
  proposal: Proposal;
  config: Config;
  local: boolean;
  signal: AbortSignal;
}

export interface Applied {
  kept: Adoption[];
  rolledBack: Left[];
  rewrites: Rewrite[];
}

export function adoptJournal(): Journal {
  return new Journal(join(stateDir(), 'adopt'));
}

export async function undoAdoption(): Promise<Outcome | undefined> {
  const outcome = await adoptJournal().undo();
  if (outcome) await build();
  return outcome;
}

/** Tries all at once, and where that differs, one more at a time. What is kept is one run of the journal. */
export async function applyProven(job: Job): Promise<Applied> {
  const { adoptions } = job.proposal;
  const before = await portray(job.subject, job.config);
  const whyNotAll = await attempt(job, adoptions, before);
  const kept = whyNotAll ? [] : [...adoptions];
  const rolledBack: Left[] = [];
  for (const adoption of whyNotAll ? adoptions : []) {
    const isAll = kept.length === adoptions.length - 1;
    const why = isAll ? whyNotAll : await attempt(job, [...kept, adoption], before);
    if (why) rolledBack.push(leave(adoption, why));
    else kept.push(adoption);
  }
  const rewrites = await write(job, kept);
  await build();
  return { kept, rolledBack, rewrites };
}

/** Adopts, looks, and takes it back. Gives why it may not stay, or undefined where it may. */
async function attempt(job: Job, adoptions: Adoption[], before: Portrait): Promise<string | undefined> {
  // Ctrl-C ends the process while a module is recorded, so that comes before any file is changed.
  await recordModules(configWith(rewritesFor(job.proposal, adoptions, job.config, job.local), job.config));
  await write(job, adoptions);
  let after: Portrait;
  let replayed: string;
  try {
    replayed = codeOf((await build()).plan.modules[job.subject.shell], adoptions);
    after = await portray(job.subject, loadConfig());
  } catch (error) {
    return messageOf(error);
  } finally {
    await undoAdoption();
    job.signal.throwIfAborted();
  }
  if (adoptions.some(({ name }) => !after.loaded.includes(name)))
    return 'its recording does not hold at that line, where its variables or files are different';
  const isSteady = before.unsteady.size + differences(before, after, replayed).length === 0;
  const found = isSteady
    ? []
    : differences(withDrift(before, await portray(job.subject, job.config)), after, replayed);
  if (found.length === 0) return undefined;
  const more = found.length > DIFFERENCES_NAMED ? ` and ${found.length - DIFFERENCES_NAMED} more` : '';
  return `the shell would differ in: ${found.slice(0, DIFFERENCES_NAMED).join(', ')}${more}`;
}

function codeOf(recordings: Recording[], adoptions: Adoption[]): string {
  return recordings
    .filter(({ name }) => adoptions.some((one) => one.name === name))
    .map((one) =>
      one.load === 'lazy' ? JSON.stringify(one.replay) : 'script' in one ? readCode(one.script) : '',
    )
    .join('\n');
}

async function write({ proposal, config, local }: Job, adoptions: Adoption[]): Promise<Rewrite[]> {
  const rewrites = rewritesFor(proposal, adoptions, config, local);
  const edited = rewrites.find(({ path, before }) => readRc(path) !== before);
  if (edited) throw new Failure(`${tildify(edited.path)} was edited meanwhile. Run "myshell adopt" again.`);
  await adoptJournal().apply(
    'adopt',
    rewrites.map(({ path, after }) => ({ type: 'write', path, content: encodeName(after) })),
  );
  return rewrites;
}
