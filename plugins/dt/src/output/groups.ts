// Hosts that gave the same answer.
import { digest } from '@myshell/lib/digest';
import { labelOf } from '@myshell/lib/hosts/address';
import { foldRanges } from '@myshell/lib/hosts/ranges';
import type { Result } from '../run/outcome.js';
import { answerOf } from './answer.js';

export interface Group {
  /** The result of one of them. */
  model: Result;
  labels: string[];
}

export class Groups {
  readonly #groups = new Map<string, Group>();

  add(result: Result): void {
    const key = digest(`${String(result.status)} ${result.stdout.length} ${answerOf(result)}`);
    const group = this.#groups.get(key) ?? { model: result, labels: [] };
    group.labels.push(labelOf(result.host));
    this.#groups.set(key, group);
  }

  /** The odd ones out come last, where the eye is. Groups of one size go by their first names. */
  sorted(): Group[] {
    const groups = [...this.#groups.values()];
    for (const { labels } of groups) labels.sort();
    return groups.sort(
      ({ labels: a }, { labels: b }) => b.length - a.length || ((a[0] ?? '') < (b[0] ?? '') ? -1 : 1),
    );
  }
}

/** The hosts as a pattern that names them again: `web[01-03],db1`. */
export function foldedLabel({ labels }: Group): string {
  return foldRanges(labels).join(',');
}
