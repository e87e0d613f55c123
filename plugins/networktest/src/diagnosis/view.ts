// What `haveinet` prints.
import { paint } from '@myshell/lib/color';
import { table } from '@myshell/lib/table';
import { printable } from '@myshell/lib/text';
import type { Step, Verdict } from './verdict.js';

export function render(verdict: Verdict): string[] {
  const advice = failure(verdict)?.advice;
  const last = verdict.failed ? paint(['bold', 'red'], `Offline at ${verdict.failed}.`) : summary(verdict);
  return [...table(verdict.steps.map(row)), advice ? `${last} ${printable(advice)}` : last];
}

export function summary(verdict: Verdict): string {
  const step = failure(verdict);
  if (!step) return paint(['bold', 'green'], 'Online.');
  return `${paint(['bold', 'red'], `Offline at ${step.name}:`)} ${printable(step.detail)}`;
}

export function failure({ steps }: Verdict): Step | undefined {
  return steps.find(({ status }) => status === 'failed');
}

function row({ name, status, detail }: Step): string[] {
  const text = printable(detail);
  if (status === 'ok') return [name, paint('green', 'ok'), text];
  if (status === 'outweighed')
    return [name, paint('yellow', 'passed'), `${text}, but that is not in the way`];
  return status === 'failed' ? [name, paint('red', 'FAILED'), text] : [name, paint('dim', '-')];
}
