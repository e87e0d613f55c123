// Finds the last change in the config's journal, and what would take it back.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { followLinks } from '../../lib/atomic.js';
import { unlessMissing } from '../../lib/errors.js';
import type { Change, Entry } from '../../lib/journal/changes.js';
import type { Run } from '../../lib/journal/journal.js';
import { commandOf, historyDir } from '../history.js';
import { readRun, runFolders } from '../journal-runs.js';
import { configDir } from '../paths.js';
import { type Difference, differences, revert, type Versions } from './revert.js';

export interface Reversal {
  /** Such as `config set aliases.ll`. */
  command: string;
  time: string;
  /** The label for the run that takes it back, by which it is known as undone. */
  label: string;
  files: { file: string; differences: Difference[] }[];
  /** Throws where a later edit is in the way. */
  changes(): Change[];
}

/** The runs that one command made in a row, newest first. */
type Group = { folder: string; run: Run }[];

export function lastChange(): Reversal | undefined {
  const undone = new Set<string>();
  for (const group of groups()) {
    const [newest] = group;
    if (!newest) continue;
    const label = `undo of ${basename(newest.folder)}`;
    if (newest.run.label.startsWith('undo of ')) undone.add(newest.run.label);
    else if (!undone.has(label)) {
      const versions = versionsIn(group);
      if (!versions.some(isTheUsersChange)) continue;
      return {
        command: commandOf(newest.run.label),
        time: newest.run.time,
        label,
        files: versions.map((one) => ({ file: one.file, differences: differences(one) })),
        changes: () => versions.flatMap(revert),
      };
    }
  }
  return undefined;
}

function* groups(): Generator<Group> {
  let group: Group = [];
  for (const folder of runFolders(historyDir())) {
    const run = readRun(folder);
    if (!run || run.state === 'undone') continue;
    if (group[0] && group[0].run.label !== run.label) {
      yield group;
      group = [];
    }
    group.push({ folder, run });
  }
  yield group;
}

function versionsIn(group: Group): Versions[] {
  const files = new Map<string, Versions>();
  for (const { folder, run } of group) {
    const bytesOf = (entry: Entry): Buffer | undefined =>
      entry.kind === 'file' ? readFileSync(join(folder, 'files', entry.digest)) : undefined;
    for (const step of run.steps) {
      if ('to' in step || step.after.kind === 'folder' || !isOfThisConfig(step.path)) continue;
      const { after } = files.get(step.path) ?? { after: bytesOf(step.after) };
      files.set(step.path, { file: step.path, before: bytesOf(step.before), after });
    }
  }
  return [...files.values()].filter(({ before, after }) =>
    before && after ? !before.equals(after) : before !== after,
  );
}

// The journal may also have runs for another config dir, or for the home that this one is a copy of.
function isOfThisConfig(path: string): boolean {
  const names = unlessMissing(() => readdirSync(configDir())) ?? [];
  const places = [configDir(), ...names.map((name) => join(configDir(), name))].map(followLinks);
  return places.some((place) => `${path}/`.startsWith(`${place}/`));
}

// A build or a sync pins what the config names, and would only do so again.
function isTheUsersChange(versions: Versions): boolean {
  const movesPin = ({ before, after }: Difference): boolean => before !== undefined && after !== undefined;
  return !versions.file.endsWith('.lock') || differences(versions).some(movesPin);
}
