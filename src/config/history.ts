// The journal of the config dir. A run's label names the command, and tells its runs from those of others.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { followLinks } from '../lib/atomic.js';
import { tildify } from '../lib/home.js';
import type { Change } from '../lib/journal/changes.js';
import { Journal } from '../lib/journal/journal.js';
import { Failure } from '../sdk/errors.js';
import { machineDir, stateDir } from './paths.js';

export const historyDir = (): string => join(stateDir(), 'config');
export const configJournal = (): Journal => new Journal(historyDir());

/** Such as `config set aliases.ll (4711 at 1767225600000)`. */
function ownLabel(): string {
  const typed = process.argv.slice(2).filter((word) => !word.startsWith('-'));
  // What follows may be a value or a URL, and hold a secret.
  const words = /^(?:[\w.@$+-]+(?: |$)){0,3}/.exec(typed.join(' '))?.[0].trim() ?? '';
  return `${words} (${process.pid} at ${Math.round(performance.timeOrigin)})`;
}

export function commandOf(label: string): string {
  return label.replace(/ \(.*/, '');
}

/** Makes the changes. The caller holds the config's lock. */
export async function record(changes: Change[], label = ownLabel()): Promise<void> {
  const [skipped] = (await configJournal().apply(label, changes)).skipped;
  if (skipped) throw new Failure(`${tildify(skipped)} was edited at the same moment. Try again.`);
  if (changes.length > 0) makeBashInitStale();
}

// Before version 5, bash compares whole seconds. By the times alone it would miss the second of two quick commands.
function makeBashInitStale(): void {
  const stamps = join(machineDir(), 'stamps');
  const names = existsSync(stamps) ? readdirSync(stamps) : [];
  for (const name of names.filter((one) => one.endsWith('-bash')))
    rmSync(join(stamps, name), { recursive: true, force: true });
}

/** Notes how a file is now. Two notes, around an editor's run, let that be undone like any change. */
export async function recordAsItIs(file: string): Promise<void> {
  const path = followLinks(file);
  await record([
    existsSync(path) ? { type: 'write', path, content: { from: path } } : { type: 'remove', path },
  ]);
}

/** Unlike `record`, it leaves a run even where nothing changes: the label tells what has been dealt with. */
export async function recordUndo(changes: Change[], label: string): Promise<void> {
  await record([...changes, { type: 'mkdir', path: historyDir() }], label);
}
