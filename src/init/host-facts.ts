import { hostname } from 'node:os';
import { existsSync } from 'node:fs';
import { configDir, dataDir, machineDir, usualConfigDirs } from '../config/paths.js';
import { home } from '../lib/home.js';
import { machineId } from '../lib/machine.js';
import { CLI } from './launchers.js';

/** What an init needs to know of the host that builds it. */
export interface HostFacts {
  /** Its real name. A shell uses this one only where it cannot read the name of the moment. */
  name: string;
  /** MYSHELL_HOST. */
  alias?: string;
  machineId: string;
  home: string;
  configDir: string;
  /** Whether ~/.myshell exists, which wins over the XDG config dir. */
  hasDottedConfig: boolean;
  dataDir: string;
  machineDir: string;
  node: string;
  cli: string;
  /** In milliseconds. */
  time: number;
}

export function readHostFacts(): HostFacts {
  return {
    name: hostname(),
    alias: process.env.MYSHELL_HOST || undefined,
    machineId: machineId(),
    home: home(),
    configDir: configDir(),
    hasDottedConfig: existsSync(usualConfigDirs()[0]),
    dataDir: dataDir(),
    machineDir: machineDir(),
    node: process.execPath,
    cli: CLI,
    time: Date.now(),
  };
}
