// One run of `myshell setup`.
import { withConfigLock } from '../../config/change.js';
import { loadConfig } from '../../config/load.js';
import type { Shell } from '../../config/paths.js';
import { build, fetchAndBuild } from '../../init/build.js';
import { type Plan, planInit } from '../../init/plan.js';
import { type Action, changesOf } from '../../init/setup/action.js';
import type { LoginPart } from '../../init/setup/blocks.js';
import { actionOf, planBlocks } from '../../init/setup/edits.js';
import { setupJournal } from '../../init/setup/history.js';
import { planLaunchers } from '../../init/setup/launchers.js';
import { guessRoutes, loginChoices } from '../../init/setup/login.js';
import { withProgress } from '../../lib/progress.js';
import type { Trial } from '../starts/report.js';
import {
  hasBlocks,
  keepPrompt,
  planConfig,
  type Planned,
  promptReplaced,
  shellWithReplacedPrompt,
} from './config.js';
import { withNoTraceOnFailure } from './no-trace.js';
import { prove } from './prove.js';
import { remarksOn } from './remarks.js';
import { onTerminal, survey } from './survey.js';
import { unusedModules } from './unused.js';

export interface Request {
  shells: Shell[];
  /** The folder for launchers. */
  bin?: string;
  /** For each start of a shell, in milliseconds. */
  timeout: number;
}

interface Done extends Planned {
  plan: Plan;
  tips: string[];
}

/** What the text of the files suggests. It starts no shell, and changes nothing. */
export async function guessSetup(request: Request): Promise<Planned> {
  const config = await planConfig(request.shells, [], request.timeout);
  const [login] = loginChoices(guessRoutes());
  return { actions: [...config.actions, ...liveActions(request, login)], remarks: config.remarks };
}

export async function setUpUnproved(request: Request): Promise<Done> {
  const setup = await applyPlanned('setup', () => guessSetup(request));
  return { ...setup, plan: (await fetchAndBuild()).plan, tips: [] };
}

export async function setUp(request: Request): Promise<Done> {
  const { shells, timeout } = request;
  // Damaged markers, or a broken config, are told before any shell starts.
  planBlocks(shells);
  loadConfig();
  const before = await withProgress('Starting your shells', () => survey(shells, timeout));
  const isUpgrade = hasBlocks();
  const { after, ...done } = await withNoTraceOnFailure(() => proveAndApply(request, before));
  const prompt = isUpgrade ? await settlePrompt(before, after, timeout) : { actions: [], remarks: [] };
  return {
    actions: [...done.actions, ...prompt.actions],
    remarks: [...remarksOn(shells, before, after), ...done.remarks, ...prompt.remarks],
    plan: done.plan,
    tips: unusedModules(shells, before),
  };
}

/** The config and the init come first, as the proof needs them. No shell loads them until it has passed. */
async function proveAndApply(
  request: Request,
  before: Trial[],
): Promise<Planned & { plan: Plan; after: Trial[] }> {
  const { shells, timeout } = request;
  const config = await applyPlanned('setup (the config)', () => planConfig(shells, before, timeout));
  try {
    const { plan } = await fetchAndBuild();
    const { login, after } = await withProgress('Starting them with myshell', () =>
      prove(shells, before, timeout),
    );
    const live = liveActions(request, login);
    await setupJournal().apply('setup', changesOf(live));
    return { actions: [...config.actions, ...live], remarks: config.remarks, plan, after };
  } catch (error) {
    if (config.actions.length > 0) await setupJournal().undo();
    throw error;
  }
}

/** The first release missed many prompts. Whoever has lived with myshell's since then keeps it, and is told. */
async function settlePrompt(before: Trial[], after: Trial[], timeout: number): Promise<Planned> {
  const shell = await shellWithReplacedPrompt(after, timeout);
  if (!shell) return { actions: [], remarks: [] };
  if (onTerminal(before, shell).some(({ loaded }) => loaded))
    return { actions: [], remarks: [promptReplaced(shell)] };
  const kept = await applyPlanned('setup (the prompt)', () => keepPrompt(shell));
  await build();
  return kept;
}

function liveActions({ shells, bin }: Request, login: LoginPart | undefined): Action[] {
  const launchers = bin ? planLaunchers(bin, planInit(loadConfig()).functions) : [];
  return [...planBlocks(shells, login).map(actionOf), ...launchers];
}

function applyPlanned(label: string, plan: () => Planned | Promise<Planned>): Promise<Planned> {
  return withConfigLock(async () => {
    const setup = await plan();
    await setupJournal().apply(label, changesOf(setup.actions));
    return setup;
  });
}
