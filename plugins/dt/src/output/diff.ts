// --diff: how the odd hosts differ from the most common answer.
import { counted } from '@myshell/lib/text';
import { structuredPatch } from 'diff';
import { hasAnswered, type Outcome } from '../run/outcome.js';
import { answerOf, outputOf, reasonOf } from './answer.js';
import { foldedLabel, type Group } from './groups.js';
import { type Entry, groupEntry } from './json.js';
import type { Layout } from './layout.js';

// The time that a diff takes grows with the square of this.
const MOST_CHANGES = 2000;

export interface Comparison extends Group {
  /** A unified diff from the most common answer, which comes first. Absent for hosts that gave no answer. */
  diff?: string[];
}

/** Takes the groups with the largest first. */
export function compare(groups: Group[]): Comparison[] {
  const common = groups.find(({ model }) => hasAnswered(model));
  if (!common) return groups;
  const others = groups.filter((group) => group !== common);
  return [common, ...others].map((group) =>
    hasAnswered(group.model) ? { ...group, diff: diffOf(common.model, group.model) } : group,
  );
}

export function showComparisons(comparisons: Comparison[], layout: Layout): string[] {
  return comparisons.map((comparison, index) => {
    const { model, diff } = comparison;
    const label = foldedLabel(comparison);
    if (!diff) return layout.result(label, model);
    const head = (text: string): string =>
      layout.line(model.status === 0, label, [reasonOf(model), text].filter(Boolean).join(': '));
    if (index > 0) return head(diff.length > 0 ? 'differs' : 'the same lines') + layout.diff(diff);
    const count = outputOf(model).split('\n').length;
    if (count === 1) return layout.line(model.status === 0, label, answerOf(model));
    return head(
      `${comparisons.length > 1 ? 'the most common' : 'the same'} answer, ${counted(count, 'line')}`,
    );
  });
}

export function comparisonEntry({ model, labels, diff }: Comparison): Entry {
  const text = diff?.map((line) => `${line}\n`).join('');
  return {
    ...groupEntry(model, labels),
    diff: text === undefined ? null : Buffer.from(text, 'latin1').toString(),
  };
}

function diffOf(common: Outcome, odd: Outcome): string[] {
  const [before = '', after = ''] = [common, odd].map(outputOf).map((text) => text && `${text}\n`);
  const patch = structuredPatch('', '', before, after, '', '', { context: 2, maxEditLength: MOST_CHANGES });
  if (!patch) return [`@@ more than ${MOST_CHANGES} lines differ; --out DIR keeps them all @@`];
  return patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
    ...lines,
  ]);
}
