// Not lib/lock, which is for one host: many share a folder, some of them over ssh. The lock is a folder,
// and a file in it names the process that holds it. Over ssh, and in release 1.0, it stays empty.
import { mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, unlessMissing } from '@myshell/lib/errors';
import { Failure } from '@myshell/sdk';

const WAIT = 15_000;
/** A lock without a name that is this old was left by a kill. */
const ABANDONED = 3_600_000;

export class Busy extends Failure {
  constructor(lock: string) {
    super(`Another push holds ${lock}, so nothing was pushed. If none is running, remove that folder.`);
  }
}

export async function withFolderLock(lock: string, work: () => void, wait = WAIT): Promise<void> {
  const end = Date.now() + wait;
  while (!take(lock, join(lock, `${process.pid}@${hostname()}`))) {
    if (Date.now() > end) throw new Busy(lock);
    await sleep(50);
  }
  try {
    work();
  } finally {
    rmSync(lock, { recursive: true, force: true });
  }
}

function take(lock: string, claim: string): boolean {
  try {
    mkdirSync(lock);
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
    return unlessMissing(() => takeOver(lock, claim)) ?? false;
  }
  writeFileSync(claim, '');
  return true;
}

function takeOver(lock: string, claim: string): boolean {
  const [holder] = readdirSync(lock);
  if (holder === undefined) {
    if (Date.now() - statSync(lock).mtimeMs < ABANDONED) return false;
    writeFileSync(claim, '');
    return readdirSync(lock).length === 1;
  }
  if (!hasEnded(holder)) return false;
  // Of two that find the same dead holder, only one can rename it.
  renameSync(join(lock, holder), claim);
  return true;
}

function hasEnded(holder: string): boolean {
  const [pid, host] = holder.split('@');
  try {
    return host === hostname() && !process.kill(Number(pid), 0);
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}
