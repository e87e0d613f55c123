// `doctor --fix`: all the mends are one run of a journal, which `myshell undo` takes back.
import { join } from 'node:path';
import { withConfigLock } from '../../config/change.js';
import { SHELLS, stateDir } from '../../config/paths.js';
import { build } from '../../init/build.js';
import { changesOf } from '../../init/setup/action.js';
import { actionOf, planBlocks } from '../../init/setup/edits.js';
import { messageOf } from '../../lib/errors.js';
import { assertOwn, home } from '../../lib/home.js';
import type { Change } from '../../lib/journal/changes.js';
import { Journal } from '../../lib/journal/journal.js';
import { Interrupted } from '../../lib/signals.js';
import { warn } from '../../lib/warn.js';
import { planConfig } from '../setup/config.js';
import { prove } from '../setup/prove.js';
import type { Examination } from './examine.js';

/** A mend that fails is told, and stops no other. Gives whether any file of the user's was changed. */
export async function mend({ findings, trials }: Examination, timeout: number): Promise<boolean> {
  const mends = findings.flatMap((finding) => finding.mend ?? []);
  if (mends.length === 0) return false;
  assertOwn(home());
  // The blocks are proved with the init that they will load.
  await orWarn(build);
  const shells = SHELLS.filter((shell) => mends.some(({ blocks }) => blocks === shell));
  const proof = shells.length > 0 ? await orWarn(() => prove(shells, trials, timeout)) : undefined;

  const { steps } = await withConfigLock(async () => {
    const changes = mends.flatMap((one) => one.changes ?? []);
    if (proof) {
      const { actions, remarks } = await planConfig(shells, trials, timeout);
      changes.push(...changesOf([...actions, ...planBlocks(shells, proof.login).map(actionOf)]));
      remarks.forEach(warn);
    }
    return new Journal(join(stateDir(), 'doctor')).apply('doctor --fix', renamesLast(changes));
  });
  if (steps.length > 0) await orWarn(build);
  return steps.length > 0;
}

// The other changes know each file by its old name. Of two files that want one name, the first gets it.
function renamesLast(changes: Change[]): Change[] {
  const renames = changes.filter((change) => change.type === 'rename');
  return [
    ...changes.filter(({ type }) => type !== 'rename'),
    ...renames.filter(({ to }, at) => renames.findIndex((other) => other.to === to) === at),
  ];
}

async function orWarn<T>(work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Interrupted) throw error;
    warn(messageOf(error).split('\n')[0] ?? '');
    return undefined;
  }
}
