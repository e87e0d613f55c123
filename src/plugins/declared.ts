// The plugins that the config gives a source, each with its entry in the lock.
import satisfies from 'semver/functions/satisfies.js';
import { type Config, pluginEntry } from '../config/load.js';
import { readLock } from '../config/lock.js';
import { valueAt } from '../config/shape.js';
import { messageOf } from '../lib/errors.js';
import { type Locked, lockedSchema } from './locked.js';
import { type Source, sourceOf, type Wanted } from './source.js';

export interface Declared {
  name: string;
  wanted: Wanted;
  source: Source | undefined;
  /** `config_local` has a say in it, so its entry is in the local lock. */
  local: boolean;
  locked?: Locked | undefined;
}

/** A name becomes a folder's, and an argument. */
export const PLUGIN_NAME = /^\w[\w.-]*$/;

/** By name, without their entries in the lock. */
export function declaredIn(config: Config): Declared[] {
  return Object.keys(config.merged.plugins ?? {})
    .sort()
    .flatMap((name) => {
      const { from, version } = pluginEntry(config, name);
      if (!from || !PLUGIN_NAME.test(name)) return [];
      const wanted = { from, version: version?.toString() };
      return [{ name, wanted, source: sourceOf(wanted), local: namesSource(config, 'local', name) }];
    });
}

export function namesSource(config: Config, layer: 'shared' | 'local', name: string): boolean {
  const entry = (key: string): unknown => valueAt(config[layer].settings, ['plugins', name, key]);
  return entry('from') !== undefined || entry('version') !== undefined;
}

/** Adds each one's entry in the lock. Throws where that file cannot be read. */
export function withLocks(declared: Declared[]): Declared[] {
  if (declared.length === 0) return [];
  const [shared, local] = [false, true].map((local) => readLock('plugins', lockedSchema, { local }));
  return declared.map((one) => ({ ...one, locked: (one.local ? local : shared)?.get(one.name) }));
}

/** The entry in the lock, unless the config has since been changed to ask for something else. */
export function currentLock({ wanted, source, locked }: Declared): Locked | undefined {
  if (locked?.from !== wanted.from) return undefined;
  const inRange = source?.kind === 'npm' && satisfies(locked.version, wanted.version ?? '*');
  return inRange || locked.wanted === wanted.version ? locked : undefined;
}

/** What to tell a user whose lock does not go with their config. */
export function syncAdvice(config: Config): string | undefined {
  try {
    const behind = withLocks(declaredIn(config)).filter(
      (one) => one.source?.kind !== 'link' && !currentLock(one),
    );
    const names = behind.map(({ name }) => name).join(', ');
    return names
      ? `The lock does not have what the config asks of ${names}. Run "myshell plugins sync".`
      : undefined;
  } catch (error) {
    return messageOf(error);
  }
}
