import { join } from 'node:path';
import { packageRoot } from '../config/paths.js';
import { signalStatus } from '../lib/interrupt.js';

/** Installs a locked plugin. Stdin and stdout belong to the call that waits for it, so neither is touched. */
export async function installForFirstUse(name: string): Promise<void> {
  const { spawnSync } = await import('node:child_process');
  const words = [join(packageRoot, 'bin/myshell.js'), 'plugins', 'sync', name];
  const { error, signal, status } = spawnSync(process.execPath, words, { stdio: ['ignore', 2, 2] });
  if (error) throw error;
  if (status === 0) return;
  // It has said why, so this ends the command without another word.
  const exit = signal ? signalStatus(signal) : status;
  throw Object.assign(new Error(), { code: 'EEXIT', oclif: { exit } });
}
