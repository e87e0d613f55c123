// Runs every check. One that cannot run costs only itself.
import { loadConfig } from '../../config/load.js';
import { planInit } from '../../init/plan.js';
import { paint } from '../../lib/color.js';
import { messageOf } from '../../lib/errors.js';
import { counted, printable } from '../../lib/text.js';
import { loadCatalogue } from '../../plugins/catalogue.js';
import { checkConfigDirs, checkConfigFiles, checkPermissions } from './files.js';
import { error, type Finding, type Found } from './finding.js';
import { checkPrompts } from './prompt.js';
import { checkInits, checkNode, checkRc } from './startup.js';
import { checkClashes, checkModules, checkPlugins, checkPrograms } from './tools.js';

type Check = () => Found[] | Promise<Found[]>;

export async function examine(): Promise<Finding[]> {
  const checks: Record<string, Check> = {
    rc: checkRc,
    init: checkInits,
    node: checkNode,
    'config-dirs': checkConfigDirs,
    'config-files': checkConfigFiles,
    ...configChecks(),
    prompt: checkPrompts,
    permissions: checkPermissions,
  };
  const findings: Finding[] = [];
  for (const [check, run] of Object.entries(checks)) {
    try {
      findings.push(...(await run()).map((found) => ({ check, ...found })));
    } catch (cause) {
      findings.push({ check, ...error(`This could not be checked: ${messageOf(cause)}`, 'myshell doctor') });
    }
  }
  return findings;
}

function configChecks(): Record<string, Check> {
  try {
    const config = loadConfig();
    const plan = planInit(config);
    return {
      plugins: () => checkPlugins(plan.plugins),
      programs: () => checkPrograms(plan.plugins),
      modules: () => checkModules(config, plan),
      clashes: () => checkClashes(plan),
    };
  } catch (cause) {
    const problem = messageOf(cause);
    return {
      config: () => [
        error(problem, `myshell config edit${problem.includes('config_local') ? ' --local' : ''}`),
      ],
      plugins: () => checkPlugins(loadCatalogue(undefined).plugins),
    };
  }
}

export function describeFindings(findings: Finding[]): string[] {
  if (findings.length === 0) return ['No problems found.'];
  const errors = findings.filter(({ level }) => level === 'error').length;
  return [
    ...findings.flatMap(({ level, problem, fix }) => [
      `${paint(level === 'error' ? 'red' : 'yellow', `${level}:`)} ${printable(problem)}`,
      `  ${paint('dim', 'run:')} ${printable(fix)}`,
    ]),
    `\n${counted(errors, 'error')}, ${counted(findings.length - errors, 'warning')}.`,
  ];
}
