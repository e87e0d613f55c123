// One run of adopt, and what the user is told of it.
import { loadConfig } from '../../config/load.js';
import { configDir, type Shell } from '../../config/paths.js';
import { BLOCK_NAME } from '../../init/rc.js';
import { hasBlock } from '../../lib/block.js';
import { assertOwn, home, tildify } from '../../lib/home.js';
import { withScratchFolder } from '../../lib/process-group.js';
import { counted, printable } from '../../lib/text.js';
import { type Cost, measure } from '../profile/measure.js';
import { brief, rounded } from '../profile/report.js';
import { timeStart } from '../profile/probe.js';
import { adoptJournal, applyProven } from './apply.js';
import { diffOf, paintedDiff, rewritesFor } from './changes.js';
import { type LeftAlone, propose } from './propose.js';
import { Rehearsal } from './rehearsal.js';

export interface Adopted {
  shell: Shell;
  file: string;
  /** Whether the files now hold the diff. */
  applied: boolean;
  diff: string;
  modules: (Cost & { name: string; file: string; line: number; text: string; saves: number })[];
  /** Files of those modules that still run at each start. */
  deferred: { file: string; why: string }[];
  left: LeftAlone[];
  rolledBack: LeftAlone[];
  /** The time of a start. */
  before: number;
  after?: number;
  /** Whether the rc file loads the init. */
  setUp: boolean;
}

// A start of the shell takes about this long to set up, and a run takes about so many.
const OVERHEAD = 150;
const STARTS = { shown: 12, applied: 30 };

export async function adopt(
  shell: Shell,
  apply: boolean,
  local: boolean,
  report: (progress: string) => void = () => undefined,
): Promise<Adopted> {
  if (apply) {
    for (const dir of [home(), configDir()]) assertOwn(dir);
    await adoptJournal().recover();
  }
  const config = loadConfig();
  let estimate = '';
  const subject = await measure(shell, (ms) => {
    const seconds = ((ms + OVERHEAD) * (apply ? STARTS.applied : STARTS.shown)) / 1000;
    estimate = `This takes about ${counted(Math.ceil(seconds / 5) * 5, 'second')}`;
    report(`${estimate}: timing each line`);
  });
  const { proposal, ...outcome } = await withScratchFolder('myshell-proof-', async (folder) => {
    const rehearsal = new Rehearsal(subject, folder, (progress) => report(`${estimate}: ${progress}`));
    if (apply) return applyProven(rehearsal, config, local);
    const proposal = await propose(rehearsal, config);
    const { adoptions } = proposal;
    return {
      proposal,
      kept: adoptions,
      rolledBack: [],
      rewrites: rewritesFor(proposal, adoptions, config, local),
    };
  });
  const setUp = hasBlock(proposal.text, BLOCK_NAME);
  const { file, left } = proposal;
  const { kept, rolledBack, rewrites } = outcome;
  const applied = apply && kept.length > 0;
  return rounded({
    shell,
    file,
    applied,
    diff: await diffOf(rewrites),
    modules: kept.map(({ name, file: where, line, load, ms, forks, saves }) => ({
      name,
      file: where,
      line,
      text: load.text,
      ms,
      forks,
      saves,
    })),
    deferred: kept.flatMap((one) => one.deferred ?? []),
    left,
    rolledBack,
    before: subject.ms,
    after: applied ? await timeStart(subject) : undefined,
    setUp,
  });
}

export function describeAdopted(adopted: Adopted): string[] {
  const { shell, file, diff, modules, deferred, left, rolledBack, before, after } = adopted;
  const rc = printable(tildify(file));
  const why = (one: { why: string }): string => `  Why: ${printable(one.why).replace(/\.?$/, '.')}`;
  const reason = (verb: string) => (one: LeftAlone) =>
    `${verb} ${printable(tildify(one.file))}:${one.line}  ${brief(one.text)}\n${why(one)}`;
  const names = modules.map(({ name }) => name).join(', ');
  const saves = modules.reduce((all, one) => all + one.saves, 0);
  const lines = [
    ...(diff ? paintedDiff(diff) : []),
    ...deferred.map((one) => `Still runs at each start: ${printable(tildify(one.file))}\n${why(one)}`),
    ...left.map(reason('Left alone:')),
    ...rolledBack.map(reason('Rolled back:')),
  ];
  if (deferred.length + left.length + rolledBack.length > 0) lines.push('');
  if (modules.length === 0)
    return [...lines, `Nothing in ${rc} can be adopted. ${shell} starts in ${before} ms.`];
  if (after === undefined) {
    return [
      ...lines,
      `Adopting ${names} would save about ${saves.toFixed(1)} of ${before} ms.`,
      `Nothing was changed. To do it: myshell adopt --shell ${shell} --apply`,
    ];
  }
  return [
    ...lines,
    `Adopted ${counted(modules.length, 'line')} (${names}), and the shell is the same.`,
    `${shell} started in ${before} ms before, and in ${after} ms after. To take it back: myshell adopt --undo`,
  ];
}
