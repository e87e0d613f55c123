// What doctor tells the user.
import { loadConfig } from '../../config/load.js';
import { valueAt } from '../../config/shape.js';
import { paint } from '../../lib/color.js';
import { counted, printable } from '../../lib/text.js';
import { unusedModules } from '../setup/unused.js';
import type { Trial } from '../starts/report.js';
import type { Finding } from './finding.js';
import { usedShells } from './startup.js';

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

/** What is no problem, but worth knowing. */
export function tips(trials: Trial[]): string[] {
  try {
    const { merged, hosts } = loadConfig();
    const layers = [merged, ...hosts.map(([, settings]) => settings)];
    const lacksShell = layers.every((settings) => valueAt(settings, ['shell']) === undefined);
    return [
      ...(lacksShell
        ? ['For better history, keys and completion, run "myshell config set shell true".']
        : []),
      ...unusedModules(usedShells(), trials),
    ];
  } catch {
    // A broken config is among the findings.
    return [];
  }
}
