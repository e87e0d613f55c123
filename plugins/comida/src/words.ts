// How states, times and amounts are put, on the terminal and on the page alike.
import { counted } from '@myshell/lib/text';
import prettyBytes from 'pretty-bytes';
import prettyMs from 'pretty-ms';
import type { Run } from './records.js';
import type { Progress } from './sync/plan.js';

export const NO_MIRRORS = 'There are no mirrors. Add one with "comida add NAME SOURCE TARGET".';

export const COLORS = {
  new: 'dim',
  syncing: 'cyan',
  ok: 'green',
  failed: 'red',
  interrupted: 'yellow',
  busy: 'yellow',
} as const;

export function describeProgress({ phase, files, totalFiles, bytes, totalBytes }: Progress): string {
  if (phase === 'listing') return `listing, ${counted(files, 'file')} so far`;
  if (phase === 'deleting') return 'deleting';
  const total = totalBytes > 0 && totalBytes >= bytes ? ` of ${prettyBytes(totalBytes)}` : '';
  return `${files} of ${counted(totalFiles, 'file')}, ${prettyBytes(bytes)}${total}`;
}

/** `a, b and 3 more`. */
export function someOf(paths: string[], most: number): string {
  const more = paths.length - most;
  return paths.slice(0, most).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

export function describeChanges({ transferred, bytes, deleted, result }: Run): string {
  if (transferred + deleted === 0) return result === 'ok' ? 'up to date' : 'nothing changed';
  return `${counted(transferred, 'file')} transferred (${prettyBytes(bytes)}), ${deleted} deleted`;
}

export function ago(time: string): string {
  return `${roughly(Date.now() - Date.parse(time))} ago`;
}

export function ahead(time: string): string {
  const wait = Date.parse(time) - Date.now();
  return wait > 0 ? `in ${roughly(wait)}` : 'due';
}

export function roughly(milliseconds: number): string {
  return prettyMs(Math.max(1000, milliseconds), { unitCount: 2, secondsDecimalDigits: 0 });
}

/** `2030-01-31 04:30:00`, in local time. */
export function localTime(time: string): string {
  const shifted = Date.parse(time) - new Date(time).getTimezoneOffset() * 60_000;
  return new Date(shifted).toISOString().slice(0, 19).replace('T', ' ');
}
