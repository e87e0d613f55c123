// What doctor tells the user.
import { paint } from '../../lib/color.js';
import { counted, printable } from '../../lib/text.js';
import type { Finding } from './finding.js';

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
