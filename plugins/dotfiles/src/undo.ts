import { followLinks } from '@myshell/lib/atomic';
import type { Step } from '@myshell/lib/journal/changes';
import { Failure } from '@myshell/sdk';
import { isWithin, templateName } from './names.js';
import { receiptFile, restoreState } from './pull/receipt.js';
import { type Line, lineOf } from './report.js';
import { CONTINUED } from './runs.js';
import type { Site } from './sync.js';

/** Takes back the last command that changed files, and says which that was. */
export async function undo(site: Site): Promise<{ command: string; lines: Line[] }> {
  const receipt = followLinks(receiptFile(site));
  const templates = followLinks(site.places.pathOf(templateName('')));
  const shown = (line: Line): Line =>
    isWithin(line.path, templates)
      ? lineOf(site.places, line.state, templateName(line.path.slice(templates.length + 1)), line.reason)
      : line;
  const lines: Line[] = [];
  for (const run of site.journal.standing()) {
    if (!site.dryRun && run.state !== 'undoing' && run.steps.some(({ path }) => path === receipt)) {
      await site.journal.recover();
      restoreState(site);
    }
    const skipped = new Set(site.dryRun ? [] : (await site.journal.undo())?.skipped);
    for (const step of run.steps) if (step.path !== receipt) lines.push(...linesOf(step, skipped).map(shown));
    if (!run.label.endsWith(CONTINUED)) return { command: run.label, lines };
  }
  throw new Failure('There is nothing to take back.');
}

function linesOf(step: Step, skipped: Set<string>): Line[] {
  const { path } = step;
  if ('to' in step) return [{ state: skipped.has(step.to) ? 'edited' : 'restored', path }];
  if (step.before.kind === 'folder' || step.after.kind === 'folder') return [];
  if (skipped.has(path)) return [{ state: 'edited', path, reason: 'changed since, so it stays' }];
  return [{ state: step.before.kind === 'none' ? 'removed' : 'restored', path }];
}
