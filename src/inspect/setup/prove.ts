// Finds blocks with which every shell that works today still does. The init must be built.
import type { Shell } from '../../config/paths.js';
import type { LoginPart } from '../../init/setup/blocks.js';
import { type BlockEdit, loginFile, loginPartIn, planBlocks } from '../../init/setup/edits.js';
import { loginChoices } from '../../init/setup/login.js';
import { withScratchFolder } from '../../lib/process-group.js';
import { printable } from '../../lib/text.js';
import { Failure } from '../../sdk/errors.js';
import type { Trial } from '../starts/report.js';
import { tryEach, tryStart } from '../starts/trial.js';
import { missedCopy, writeCopies } from './copies.js';
import { findHarm, type Harm, type Start } from './harm.js';
import { ON_TRIAL, withTrialBlocks } from './in-place.js';
import { onTerminal, routesIn } from './survey.js';

// A start that only just made the limit is not to be taken for one that hangs.
const LEEWAY = 1.5;

export interface Proof {
  /** What the login file is to get. */
  login: LoginPart | undefined;
  /** The starts with the blocks in place. */
  after: Trial[];
}

interface Verdict {
  after: Trial[];
  harm?: Harm;
}

/** Throws, saying why, where every choice would harm a shell. */
export async function prove(shells: Shell[], before: Trial[], timeout: number): Promise<Proof> {
  let harmless: Proof | undefined;
  let firstHarm: Harm | undefined;
  for (const login of choicesFor(shells, before)) {
    const { after, harm } = await tryEdits(planBlocks(shells, login), before, timeout * LEEWAY);
    const [plain, atLogin] = onTerminal(after, 'bash');
    if (!harm && (atLogin?.loaded || !plain?.loaded)) return { login, after };
    if (!harm) harmless ??= { login, after };
    firstHarm ??= harm;
    // Another block in the login file cannot help a shell that does not read it.
    if (harm && !harm.way.login) break;
  }
  if (harmless) return harmless;
  throw new Failure(
    `Nothing was changed: with myshell, ${firstHarm?.way.name ?? ''} ${printable(firstHarm?.how ?? '')}.\n` +
      'Mend that and run "myshell setup" again, or pass --no-check to go ahead all the same.',
  );
}

function choicesFor(shells: Shell[], before: Trial[]): (LoginPart | undefined)[] {
  if (!shells.includes('bash')) return [undefined];
  const starts = onTerminal(before, 'bash');
  const provable = starts.length > 0 && starts.every(({ failed }) => !failed);
  // A block that is there already may be the very cause.
  return provable || loginPartIn(loginFile()) ? loginChoices(routesIn(before)) : [undefined];
}

async function tryEdits(edits: BlockEdit[], before: Trial[], timeout: number): Promise<Verdict> {
  // One that waited or left would only do so again. One that was broken may be mended.
  const ways = before.filter(({ failed }) => !failed || failed.kind === 'broken').map(({ way }) => way);
  const onCopies = await withScratchFolder('myshell-copies-', async (folder) => {
    const copies = writeCopies(edits, before, folder);
    if (!copies) return undefined;
    const start: Start = (way, changed) => tryStart(way, changed ? { timeout, copies } : { timeout });
    const after = await tryEach(ways, (way) => start(way, true));
    return after.some((trial) => missedCopy(trial, copies)) ? undefined : judge(before, after, start);
  });
  if (onCopies) return onCopies;
  return withTrialBlocks(edits, async () => {
    const start: Start = (way, changed) => tryStart(way, changed ? { timeout, env: ON_TRIAL } : { timeout });
    return judge(before, await tryEach(ways, (way) => start(way, true)), start);
  });
}

async function judge(before: Trial[], after: Trial[], start: Start): Promise<Verdict> {
  for (const trial of after) {
    const worked = before.find(({ way, failed }) => way === trial.way && !failed);
    const harm = worked && (await findHarm(worked, trial, start));
    if (harm) return { after, harm };
  }
  return { after };
}
