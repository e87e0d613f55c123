import { printable } from '@myshell/lib/text';
import type { Outcome } from './sync/sync.js';
import { describeChanges } from './words.js';

export function warn(message: string): void {
  process.stderr.write(`comida: ${printable(message)}\n`);
}

/** Tells how a sync went: what changed through `log`, and what failed on stderr. */
export function tell(outcome: Outcome, log: (line: string) => void): void {
  const { name, plan, errors, transferred } = outcome;
  for (const path of plan?.transfer ?? []) log(`${name}: would transfer ${printable(path)}`);
  for (const path of plan?.delete ?? []) log(`${name}: would delete ${printable(path)}`);
  const isPlanned = plan && plan.transfer.length + plan.delete.length > 0;
  if (!isPlanned && (errors.length === 0 || transferred > 0)) log(`${name}: ${describeChanges(outcome)}`);
  for (const error of errors) warn(`${name}: ${error}`);
}
