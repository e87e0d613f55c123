// One run of adopt, and what the user is told of it.
import { loadConfig } from '../../config/load.js';
import { configDir, type Shell } from '../../config/paths.js';
import { BLOCK_NAME } from '../../init/rc.js';
import { hasBlock } from '../../lib/block.js';
import { assertOwn, home, tildify } from '../../lib/home.js';
import { interruptible } from '../../lib/interrupt.js';
import { counted, printable } from '../../lib/text.js';
import { type Cost, measure } from '../profile/measure.js';
import { brief, rounded } from '../profile/report.js';
import { startTime } from '../start.js';
import { adoptJournal, applyProven } from './apply.js';
import { diffOf, paintedDiff, rewritesFor } from './changes.js';
import { type Left, propose } from './propose.js';

export interface Adopted {
  shell: Shell;
  file: string;
  /** Whether the files now hold the diff. */
  applied: boolean;
  diff: string;
  modules: (Cost & { name: string; line: number; text: string; saves: number })[];
  left: Left[];
  rolledBack: Left[];
  /** The time of a start. */
  before: number;
  after?: number;
  /** Whether the rc file loads the init, which renews recordings. */
  setUp: boolean;
}

export async function adopt(shell: Shell, apply: boolean, local: boolean): Promise<Adopted | undefined> {
  if (apply) {
    for (const dir of [home(), configDir()]) assertOwn(dir);
    await adoptJournal().recover();
  }
  const config = loadConfig();
  const subject = await measure(shell);
  const proposal = await propose(subject, config);
  const setUp = hasBlock(proposal.text, BLOCK_NAME);
  const { file, adoptions, left } = proposal;
  const outcome =
    apply && adoptions.length > 0
      ? await interruptible((signal) => applyProven({ subject, proposal, config, local, signal }))
      : { kept: adoptions, rolledBack: [], rewrites: rewritesFor(proposal, adoptions, config, local) };
  if (!outcome) return undefined;
  const { kept, rolledBack, rewrites } = outcome;
  const applied = apply && kept.length > 0;
  return rounded({
    shell,
    file,
    applied,
    diff: await diffOf(rewrites),
    modules: kept.map(({ name, line, load, ms, forks, saves }) => ({
      name,
      line,
      text: load.text,
      ms,
      forks,
      saves,
    })),
    left,
    rolledBack,
    before: subject.ms,
    after: applied ? await startTime(subject) : undefined,
    setUp,
  });
}

export function describeAdopted(adopted: Adopted): string[] {
  const { shell, file, diff, modules, left, rolledBack, before, after, setUp } = adopted;
  const rc = printable(tildify(file));
  const reason = (verb: string) => (one: Left) =>
    `${verb} ${rc}:${one.line}  ${brief(one.text)}\n  Why: ${printable(one.why).replace(/\.?$/, '.')}`;
  const names = modules.map(({ name }) => name).join(', ');
  const saves = modules.reduce((all, one) => all + one.saves, 0);
  const lines = [
    ...(diff ? paintedDiff(diff) : []),
    ...left.map(reason('Left alone:')),
    ...rolledBack.map(reason('Rolled back:')),
  ];
  if (left.length + rolledBack.length > 0) lines.push('');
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
    ...(setUp ? [] : ['Run "myshell setup" too: without it, a line is slow again once its tool changes.']),
  ];
}
