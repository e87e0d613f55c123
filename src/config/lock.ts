// myshell.lock: the exact version of all that the config names.
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import * as v from 'valibot';
import { assertOwn } from '../lib/home.js';
import { withLock } from '../lib/lock.js';
import { readStored, writeStored } from '../lib/stored.js';
import { Failure } from '../sdk/errors.js';
import { configDir, stateDir } from './paths.js';
import { explain, formatKey } from './problems.js';

const FORMAT = 1;

export type Section = 'plugins' | 'modules';

export interface LockScope {
  /** The lock of what `config_local` names. Like that file, it stays on this host. */
  local?: boolean;
}

// Unknown keys pass, so that what a later release adds survives an update by this one.
const entries = v.optional(v.record(v.string(), v.unknown()), {});
const lockSchema = v.looseObject({ plugins: entries, modules: entries });

export function lockFile({ local = false }: LockScope = {}): string {
  return join(configDir(), local ? 'myshell_local.lock' : 'myshell.lock');
}

/** One section's entries by name, each checked against `entry`. */
export function readLock<T>(
  section: Section,
  entry: v.GenericSchema<unknown, T>,
  scope?: LockScope,
): Map<string, T> {
  const file = lockFile(scope);
  return new Map(
    Object.entries(readWhole(file)[section]).map(([name, value]) => [
      name,
      checked(file, entry, value, [section, name]),
    ]),
  );
}

/** Sets entries of one section; `undefined` removes one. All else stays, even what another process just wrote. */
export async function updateLock(
  section: Section,
  changes: Record<string, object | undefined>,
  scope?: LockScope,
): Promise<void> {
  const file = lockFile(scope);
  const changed = (): object | undefined => {
    const lock = readWhole(file);
    // Sorted, so that two hosts write the same text and their changes merge.
    const sorted = Object.entries({ ...lock[section], ...changes }).sort(([a], [b]) => (a < b ? -1 : 1));
    const next: unknown = JSON.parse(JSON.stringify(Object.fromEntries(sorted)));
    return isDeepStrictEqual(next, lock[section]) ? undefined : { ...lock, [section]: next };
  };
  if (!changed()) return;
  for (const dir of [configDir(), stateDir()]) assertOwn(dir);
  await withLock(join(stateDir(), 'locks', 'lock-file'), () => {
    const lock = changed();
    if (lock) writeStored(file, FORMAT, lock);
  });
}

function readWhole(file: string): v.InferOutput<typeof lockSchema> {
  return checked(file, lockSchema, readStored(file, FORMAT) ?? {}, []);
}

function checked<T>(file: string, schema: v.GenericSchema<unknown, T>, value: unknown, at: string[]): T {
  const result = v.safeParse(schema, value);
  if (result.success) return result.output;
  const { path, message } = explain(schema, result.issues[0], at);
  throw new Failure(`${file} is damaged: ${formatKey(path)}: ${message} Restore it, or move it away.`);
}
