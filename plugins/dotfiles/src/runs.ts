import type { Change } from '@myshell/lib/journal/changes';
import type { JournalResult } from '@myshell/lib/journal/journal';
import type { Site } from './sync.js';

/** Ends the label of a run that belongs to the one before it. */
export const CONTINUED = ', continued';

/** The journal runs of one command, which may need several: undo takes them back together. */
export class Runs {
  private started = false;

  constructor(
    private readonly site: Site,
    private readonly label: string,
  ) {}

  async apply(changes: Change[]): Promise<JournalResult> {
    const label = this.started ? this.label + CONTINUED : this.label;
    this.started ||= changes.length > 0;
    return this.site.journal.apply(label, this.site.dryRun ? [] : changes);
  }
}
