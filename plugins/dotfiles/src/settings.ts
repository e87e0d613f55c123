import { chmodSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { codeOf } from '@myshell/lib/errors';
import { expandHome, home } from '@myshell/lib/home';
import type { Host } from '@myshell/sdk';
import * as v from 'valibot';
import { lstat } from './local/look.js';
import { type Address, parseAddress } from './remotes/address.js';

const schema = v.strictObject({
  remote: v.optional(v.pipe(v.string(), v.nonEmpty('expected a remote'))),
  outside: v.optional(v.array(v.string()), []),
  vars: v.nullish(v.record(v.string(), v.unknown()), {}),
});

export interface Settings {
  remote?: string | undefined;
  outside: string[];
  /** The user's own names for templates. */
  vars: Record<string, unknown>;
  /** Why the config could not be read. */
  fault?: Error;
}

/** A broken config is no obstacle, since a pull may be what mends it. */
export async function readSettings(host: Host): Promise<Settings> {
  try {
    const { remote, outside, vars } = await host.settings(schema);
    return { remote, vars, outside: outside.map((folder) => resolve(home(), expandHome(folder))) };
  } catch (error) {
    if (codeOf(error) !== 'MYSHELL_USAGE') throw error;
    return { outside: [], vars: {}, fault: error as Error };
  }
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

export { schema as settingsSchema };
