// ~/.ssh/config, as text with one character for each byte, so that all of the user's bytes stay.
import { mkdirSync } from 'node:fs';
import { writeAtomic } from '@myshell/lib/atomic';
import { assertOwn } from '@myshell/lib/home';
import { MIB, readBytes } from '@myshell/lib/read';
import { sshPath } from '@myshell/lib/ssh-config';

export const CONFIG = '~/.ssh/config';

export function readConfig(): string {
  return readBytes(sshPath('config'), 64 * MIB)?.toString('latin1') ?? '';
}

export function writeConfig(text: string, isNew: boolean): void {
  assertOwn(sshPath());
  mkdirSync(sshPath(), { recursive: true, mode: 0o700 });
  // ssh refuses a config that others may write to, as a new one would be under umask 002.
  writeAtomic(sshPath('config'), Buffer.from(text, 'latin1'), isNew ? { mode: 0o600 } : {});
}
