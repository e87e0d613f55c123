import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { type Shell, SHELLS } from '../config/paths.js';
import { rcFile } from '../init/rc.js';

/** The login shell, else the first that has an rc file. */
export function usualShell(): Shell {
  const login = SHELLS.find((shell) => shell === basename(process.env.SHELL ?? ''));
  return login ?? SHELLS.find((shell) => existsSync(rcFile(shell))) ?? 'bash';
}
