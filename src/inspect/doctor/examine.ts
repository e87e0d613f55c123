// Runs every check. One that cannot run costs only itself.
import { loadConfig } from '../../config/load.js';
import { unmetNeeds } from '../../init/needs.js';
import { planInit } from '../../init/plan.js';
import { messageOf } from '../../lib/errors.js';
import { home, isForeign } from '../../lib/home.js';
import { Interrupted } from '../../lib/signals.js';
import { loadCatalogue } from '../../plugins/catalogue.js';
import { settingsProblems } from '../plugin-settings.js';
import { survey } from '../setup/survey.js';
import type { Trial } from '../starts/report.js';
import { checkBlocks } from './blocks.js';
import { checkConfigDirs, checkConfigFiles, checkPermissions } from './files.js';
import { error, type Finding, type Found, warning } from './finding.js';
import { checkFunctionFiles } from './functions.js';
import { installCommand } from './install.js';
import { checkLaunchers } from './launchers.js';
import { checkPrompts } from './prompt.js';
import { checkAliases, checkHooks, checkStarts } from './starts.js';
import { checkInits, checkNode, usedShells } from './startup.js';
import { checkClashes, checkModules, checkNoisyModules, checkPlugins, checkPrograms } from './tools.js';

type Check = () => Found[] | Promise<Found[]>;

export interface Examination {
  findings: Finding[];
  /** The starts of the shells that they rest on. */
  trials: Trial[];
}

/** `timeout` is for each start of a shell, in milliseconds. */
export async function examine(timeout: number): Promise<Examination> {
  const trials: Trial[] = [];
  const checks: Record<string, Check> = {
    // First, since the others use what these starts have shown.
    start: async () => {
      // Under sudo, rc files would leave root's files in the user's home.
      if (isForeign(home()))
        return [warning("The shells were not started, since this home is another user's.", 'myshell doctor')];
      trials.push(...(await survey(usedShells(), timeout)));
      return checkStarts(trials);
    },
    rc: () => checkBlocks(usedShells(), trials),
    hook: () => checkHooks(trials),
    init: checkInits,
    node: checkNode,
    'config-dirs': checkConfigDirs,
    'config-files': checkConfigFiles,
    ...configChecks(trials),
    prompt: checkPrompts,
    permissions: checkPermissions,
  };
  const findings: Finding[] = [];
  for (const [check, run] of Object.entries(checks))
    findings.push(...(await attempt(run)).map((found) => ({ check, ...found })));
  return { findings, trials };
}

async function attempt(check: Check): Promise<Found[]> {
  try {
    return await check();
  } catch (cause) {
    if (cause instanceof Interrupted) throw cause;
    return [error(`This could not be checked: ${messageOf(cause)}`, 'myshell doctor')];
  }
}

const editOf = (problem: string): string =>
  `myshell config edit${problem.includes('config_local') ? ' --local' : ''}`;

function configChecks(trials: Trial[]): Record<string, Check> {
  try {
    const config = loadConfig();
    const plan = planInit(config);
    return {
      config: () => config.warnings.map((problem) => warning(problem, editOf(problem))),
      plugins: () => checkPlugins(plan.plugins),
      settings: async () =>
        (await settingsProblems(config)).map((problem) => error(problem, editOf(problem))),
      programs: () => checkPrograms(plan.plugins),
      modules: () => [...checkModules(config, plan), ...checkNoisyModules(plan)],
      functions: () => checkFunctionFiles(usedShells(), plan),
      clashes: () => [...checkClashes(plan), ...checkAliases(trials, plan)],
      launchers: () => checkLaunchers(plan),
      versions: async () =>
        (await unmetNeeds(usedShells(), plan)).map(({ shell, problem }) =>
          warning(problem, installCommand(shell)),
        ),
    };
  } catch (cause) {
    const problem = messageOf(cause);
    return {
      config: () => [error(problem, editOf(problem))],
      plugins: () => checkPlugins(loadCatalogue(undefined).plugins),
    };
  }
}
