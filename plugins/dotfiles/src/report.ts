import { join } from 'node:path';
import { paint, type Style } from '@myshell/lib/color';
import { tildify } from '@myshell/lib/home';
import type { JournalResult } from '@myshell/lib/journal/journal';
import { printable } from '@myshell/lib/text';
import { isTemplate, liveName } from './names.js';
import type { Places } from './places.js';

/** What became of one file, or how it stands. */
export interface Line {
  state: string;
  path: string;
  reason?: string | undefined;
  /** The file that holds the content it had. */
  backup?: string | undefined;
}

const STYLES: [Style, string[]][] = [
  ['red', ['conflict', 'held', 'failed']],
  [
    'yellow',
    ['obsolete', 'edited', 'behind', 'skipped', 'keep', 'deleted', 'forgotten', 'locked', 'waiting'],
  ],
  ['dim', ['skip', 'unmanaged', 'tracked']],
];

/** The user knows a template by the file that it makes. */
export function lineOf(places: Places, state: string, name: string, reason?: string): Line {
  const notes = [isTemplate(name) && 'template', reason].filter(Boolean);
  return { state, path: places.pathOf(liveName(name)), reason: notes.join(': ') || undefined };
}

export function render({ state, path, reason, backup }: Line): string {
  const style = STYLES.find(([, states]) => states.includes(state))?.[0] ?? 'green';
  // Every replaced file has a backup. Only one that held something of this host's own is worth the room.
  const notes = [
    reason,
    state === 'replaced' || state === 'done' ? backup && `backup: ${tildify(backup)}` : '',
  ];
  const note = notes.filter(Boolean).join('; ');
  return `${paint(style, state.padEnd(9))} ${printable(tildify(path) + (note && ` (${note})`))}`;
}

/** Where a run put the old content of each path. */
export function backupsOf({ steps, backups }: JournalResult): Map<string, string> {
  return new Map(
    steps.flatMap((step) =>
      'before' in step && step.before.kind === 'file' ? [[step.path, join(backups, step.before.digest)]] : [],
    ),
  );
}
