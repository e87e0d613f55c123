import { existsSync, statSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { home } from '../lib/home.js';
import { machineId } from '../lib/machine.js';

export const SHELLS = ['bash', 'zsh'] as const;
export type Shell = (typeof SHELLS)[number];

/** The folder that myshell is installed in. */
export const packageRoot = findPackageRoot(dirname(fileURLToPath(import.meta.url)));

function findPackageRoot(dir: string): string {
  return existsSync(join(dir, 'package.json')) || dir === '/' ? dir : findPackageRoot(dirname(dir));
}

function xdg(variable: string, fallback: string): string {
  return resolve(process.env[variable] || join(home(), fallback), 'myshell');
}

/** The two places where a config dir is looked for, in order. */
export function usualConfigDirs(): [dotted: string, xdg: string] {
  return [join(home(), '.myshell'), xdg('XDG_CONFIG_HOME', '.config')];
}

export function configDir(): string {
  if (process.env.MYSHELL_CONFIG_DIR) return resolve(process.env.MYSHELL_CONFIG_DIR);
  const [dotted, standard] = usualConfigDirs();
  return statSync(dotted, { throwIfNoEntry: false })?.isDirectory() ? dotted : standard;
}

export function dataDir(): string {
  return xdg('XDG_DATA_HOME', '.local/share');
}

export function stateDir(): string {
  return xdg('XDG_STATE_HOME', '.local/state');
}

/** What was built for this machine alone. Many may share one home. */
export function machineDir(): string {
  return join(dataDir(), 'hosts', machineId());
}

/** The name that `hosts` entries, locals and the host colour go by. */
export function hostName(): string {
  return process.env.MYSHELL_HOST || hostname();
}

export function shortName(host: string): string {
  return host.replace(/\..*/s, '');
}
