import { parseDuration } from '@myshell/lib/duration';
import { UsageError } from '@myshell/sdk';
import { Cron } from 'croner';

/** Gives the next run: for a cron line the first after `since`; for a pause, that long after the last end. */
export type Schedule = (since: number, lastEnd: number | undefined) => number | undefined;

export function parseSchedule(typed: string): Schedule {
  const text = typed
    .trim()
    .toLowerCase()
    .replace(/^(hourly|daily|weekly|monthly)$/, '@$1');
  if (/^[\d.]+\s*[a-z]*$/.test(text)) {
    const pause = parseDuration(text);
    if (pause >= 1000) return (since, lastEnd) => (lastEnd === undefined ? since : lastEnd + pause);
    throw new UsageError(`Expected a pause of at least 1s, but got "${typed}".`);
  }
  const cron = cronOf(text);
  if (cron) return (since) => cron.nextRun(new Date(since))?.getTime();
  throw new UsageError(`Expected a schedule such as 6h, daily or "30 4 * * *", but got "${typed}".`);
}

function cronOf(text: string): Cron | undefined {
  try {
    // croner would take text with a colon as a single date.
    const cron = text.includes(':') ? undefined : new Cron(text);
    return cron?.nextRun() ? cron : undefined;
  } catch {
    return undefined;
  }
}
