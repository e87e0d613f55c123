import { chmodSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { digest } from '@myshell/lib/digest';
import { codeOf, unlessMissing } from '@myshell/lib/errors';
import { expandHome, home } from '@myshell/lib/home';
import type { Host } from '@myshell/sdk';
import { readCache, writeCache } from './cache.js';
import { lstat, stat } from './local/look.js';
import { type Address, parseAddress } from './remotes/address.js';

const CACHE = 'settings.json';

export interface Settings {
  remote?: string | undefined;
  outside: string[];
  /** The user's own names for templates. */
  vars: Record<string, unknown>;
  /** Why the config could not be read. */
  fault?: Error;
}

/** A broken config is no obstacle, since a pull may be what mends it. */
export async function readSettings(host: Host, { remember = false } = {}): Promise<Settings> {
  try {
    const { remote, outside, vars } = await storedSettings(host, remember);
    return { remote, vars, outside: outside.map((folder) => resolve(home(), expandHome(folder))) };
  } catch (error) {
    if (codeOf(error) !== 'MYSHELL_USAGE') throw error;
    return { outside: [], vars: {}, fault: error as Error };
  }
}

// Loading the parsers of the config takes longer than looking at a thousand files.
async function storedSettings(host: Host, remember: boolean): Promise<Settings> {
  const { dirs } = host;
  const files = (unlessMissing(() => readdirSync(dirs.config)) ?? [])
    .filter((name) => /^config/.test(name))
    .map((name) => join(dirs.config, name));
  const texts = files
    .filter((file) => stat(file)?.isFile())
    .map((file) => `${file}\0${readFileSync(file, 'latin1')}`)
    .join('\0');
  const cached = readCache(dirs, CACHE, digest(texts)) as Settings | undefined;
  if (cached) return cached;
  const settings = await host.settings((await import('./settings.js')).settingsSchema);
  // What is imported may change while these files do not.
  if (remember && !texts.includes('$import')) writeCache(dirs, CACHE, digest(texts), settings);
  return settings;
}

/** Stores the remote. One with a password, or one that the local config would hide, goes into that. */
export async function saveRemote(host: Host, address: Address, local: boolean): Promise<void> {
  const hasPassword = address.spelled !== address.shown;
  if (!local && !hasPassword) await host.saveSetting('remote', address.spelled);
  const { remote, fault } = await readSettings(host);
  if (fault && !local) throw fault;
  if (fault || remote === address.spelled) return;
  if (hasPassword) closeLocalConfig(host.dirs.config);
  await host.saveSetting('remote', address.spelled, { local: true });
}

/** Keeps this host on its remote, whichever the pulled config names. */
export async function keepRemote(host: Host, address: Address): Promise<void> {
  const { remote } = await readSettings(host);
  if (remote === undefined || address.spelled !== address.shown || keyOf(remote) !== address.key)
    await saveRemote(host, address, true);
}

export function createLocals(configDir: string): void {
  mkdirSync(configDir, { recursive: true });
  for (const name of ['common_local', 'bash_local', 'zsh_local'])
    if (!lstat(join(configDir, name))) writeFileSync(join(configDir, name), '', { flag: 'wx' });
}

function keyOf(remote: string): string | undefined {
  try {
    return parseAddress(remote, home()).key;
  } catch {
    return undefined;
  }
}

function closeLocalConfig(dir: string): void {
  mkdirSync(dir, { recursive: true });
  const name = readdirSync(dir).find((file) => /^config_local\.(ya?ml|json)$/.test(file));
  const file = join(dir, name ?? 'config_local.yaml');
  writeFileSync(file, '', { flag: 'a', mode: 0o600 });
  chmodSync(file, 0o600);
}
