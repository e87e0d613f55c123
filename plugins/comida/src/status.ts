import { messageOf } from '@myshell/lib/errors';
import { type History, Records } from './records.js';
import { parseSchedule } from './schedule.js';
import type { Mirror } from './settings.js';
import { describeSource } from './source.js';
import type { Progress } from './sync/plan.js';

export interface MirrorStatus {
  name: string;
  source: string;
  target: string;
  schedule: string | null;
  state: 'new' | 'syncing' | 'ok' | 'failed' | 'interrupted';
  progress: Progress | null;
  files: number | null;
  size: number | null;
  lastSuccess: string | null;
  lastError: { time: string; message: string } | null;
  nextRun: string | null;
}

export interface Status {
  mirrors: MirrorStatus[];
}

/** A cron line's next run is its first after `since`. */
export function statusOf(mirror: Mirror, stateDir: string, since = Date.now()): MirrorStatus {
  const { name, source, target, schedule } = mirror;
  const { runs, lastSuccess, lastError, progress, isUnreadable } = historyOf(new Records(stateDir, name));
  const last = runs.at(-1);
  const lastEnd = last && Date.parse(last.ended);
  const rest = last?.result === 'interrupted' ? undefined : lastEnd;
  const next =
    schedule && !progress ? parseSchedule(schedule)(Math.max(since, lastEnd ?? 0), rest) : undefined;
  const ended = isUnreadable || last?.result === 'busy' ? 'failed' : (last?.result ?? 'new');
  return {
    name,
    source: describeSource(source),
    target,
    schedule: schedule ?? null,
    state: progress ? 'syncing' : ended,
    progress: progress ?? null,
    files: lastSuccess?.files ?? null,
    size: lastSuccess?.size ?? null,
    lastSuccess: lastSuccess?.time ?? null,
    lastError: lastError ?? null,
    nextRun: next === undefined || isUnreadable ? null : new Date(next).toISOString(),
  };
}

// One mirror's damaged record must not hide the others.
function historyOf(records: Records): History & { progress?: Progress; isUnreadable?: boolean } {
  try {
    return records.read();
  } catch (error) {
    return {
      runs: [],
      isUnreadable: true,
      lastError: { time: new Date().toISOString(), message: messageOf(error) },
    };
  }
}
