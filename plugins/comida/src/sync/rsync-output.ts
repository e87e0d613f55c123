// The lines that rsync 3 prints for --out-format='%i %l %n'.
import { decodeListedName } from '@myshell/lib/rsync';
import type { Transfer } from './plan.js';

export interface Item extends Transfer {
  /** rsync's summary of the change, such as `>f+++++++++` or `*deleting`. */
  change: string;
  size: number;
}

// The columns are exact: read loosely, openrsync's `*deleting 2024 report.pdf` would name `report.pdf`.
const ITEM = /^(\*deleting {2}|[>ch.][fLd].{9}) (\d+) (.+)$/s;
const REMARK =
  /^(created directory |skipping non-regular file |ignoring unsafe symlink |cannot delete non-empty directory: |IO error encountered|(file|directory) has vanished: |symlink has no referent: |could not make way for |\(Server\) Protocol versions: |$)/;

export function parseItem(line: string): Item | undefined {
  const [, change, size, name] = ITEM.exec(line) ?? [];
  return change && name ? { change, size: Number(size), path: decodeListedName(name) } : undefined;
}

export function isTransfer({ change }: Item): boolean {
  return /^[>ch].\S/.test(change);
}

/** Whether a line is one of those with which rsync explains itself, and which name no change. */
export function isRemark(line: string): boolean {
  return REMARK.test(line);
}

/** The protocol of the rsync at the source, from the line that --debug=proto adds. */
export function parseFarProtocol(line: string): number | undefined {
  const version = /^\(Client\) Protocol versions: remote=(\d+)/.exec(line)?.[1];
  return version === undefined ? undefined : Number(version);
}
