import { paint } from '@myshell/lib/color';
import { printable } from '@myshell/lib/text';
import type { Change } from './itemized.js';

const COLORS = { added: 'green', updated: 'yellow', deleted: 'red' } as const;

export function changeLines(changes: Change[], stream: NodeJS.WriteStream = process.stdout): string[] {
  return changes.map(
    ({ change, path }) => `${paint(COLORS[change], change.padEnd(7), stream)}  ${printable(path)}`,
  );
}

/** `2 added, 1 deleted`. */
export function tally(changes: Change[]): string {
  const counts = Object.keys(COLORS).map((kind) => ({
    kind,
    count: changes.filter(({ change }) => change === kind).length,
  }));
  return (
    counts.flatMap(({ kind, count }) => (count > 0 ? `${count} ${kind}` : [])).join(', ') || 'nothing to do'
  );
}
