// The format of myshell.lock: the exact version of all that the config names.
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import * as v from 'valibot';
import { readStored } from '../lib/stored.js';
import { Failure } from '../sdk/errors.js';
import { configDir } from './paths.js';
import { explain, formatKey } from './problems.js';

const FORMAT = 1;

export type Section = 'plugins' | 'modules';

/** Entries by name. `undefined` removes one. */
export type Pins = Record<string, object | undefined>;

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

/** The lock's text with entries of one section set. Without `text`, from the file. Undefined for no change. */
export function editedLock(
  file: string,
  text: string | undefined,
  section: Section,
  changes: Pins,
): string | undefined {
  const lock = text === undefined ? readWhole(file) : checked(file, lockSchema, JSON.parse(text), []);
  // Sorted, so that two hosts write the same text and their changes merge.
  const sorted = Object.entries({ ...lock[section], ...changes }).sort(([a], [b]) => (a < b ? -1 : 1));
  const next: unknown = JSON.parse(JSON.stringify(Object.fromEntries(sorted)));
  if (isDeepStrictEqual(next, lock[section])) return undefined;
  return `${JSON.stringify({ format: FORMAT, ...lock, [section]: next }, undefined, 2)}\n`;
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
