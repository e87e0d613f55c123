import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { packageRoot } from '../config/paths.js';
import { signalStatus } from '../lib/interrupt.js';

/** Installs a locked plugin. Stdin and stdout belong to the call that waits for it, so neither is touched. */
export function installForFirstUse(name: string): void {
  const words = [join(packageRoot, 'bin/myshell.js'), 'plugins', 'sync', name];
  const { error, signal, status } = spawnSync(process.execPath, words, { stdio: ['ignore', 2, 2] });
  if (error) throw error;
  if (status === 0) return;
  // It has said why, so this ends the command without another word.
  const exit = signal ? signalStatus(signal) : status;
  throw Object.assign(new Error(), { code: 'EEXIT', oclif: { exit } });
}
