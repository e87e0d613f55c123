import { resolve } from 'node:path';
import type { Journal } from '@myshell/lib/journal/journal';
import { entryAt, sameContent } from '@myshell/lib/journal/entries';
import type { NamedFile } from '@myshell/lib/named-files';
import { Failure } from '@myshell/sdk';
import { plan, type Verdict } from './plan.js';

export async function write(
  journal: Journal,
  template: NamedFile,
  dir: string,
  dryRun: boolean,
): Promise<Verdict[]> {
  if (!dryRun) await journal.recover();
  const { verdicts, changes } = plan(template.path, resolve(dir));
  return dryRun ? verdicts : keeping(verdicts, (await journal.apply(template.name, changes)).skipped);
}

/** Removes the files of the last run, but for those edited since. The folders it made go once empty. */
export async function undo(journal: Journal, dryRun: boolean): Promise<Verdict[]> {
  const last = journal.last();
  if (!last) throw new Failure('There is no run to undo.');
  const verdicts = last.steps.flatMap((step): Verdict[] => {
    if ('to' in step || step.after.kind !== 'file') return [];
    const now = entryAt(step.path);
    if (now.kind === 'none') return [];
    return [{ path: step.path, action: sameContent(now, step.after) ? 'remove' : 'kept' }];
  });
  return dryRun ? verdicts : keeping(verdicts, (await journal.undo())?.skipped ?? []);
}

function keeping(verdicts: Verdict[], skipped: string[]): Verdict[] {
  const kept = new Set(skipped);
  return verdicts.map(({ path, action }) => ({ path, action: kept.has(path) ? 'kept' : action }));
}
