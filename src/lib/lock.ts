// Each process leaves a claim named after itself, and holds the lock if it sees no other live claim.
// A dead process's claim is ignored, so a kill leaves nothing that blocks.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Failure } from '../sdk/errors.js';
import { codeOf } from './errors.js';
import { machineId } from './machine.js';
import { tellWaiter } from './waiter.js';

let claims = 0;

/** Takes this host's lock in `dir`. Gives the function that releases it, or undefined after `wait` ms. */
export async function acquireLock(dir: string, wait = 0): Promise<(() => void) | undefined> {
  const folder = join(dir, machineId());
  const claim = `${process.pid}-${birthOf(process.pid) ?? ''}-${claims++}`;
  const release = (): void => rmSync(join(folder, claim), { force: true });
  const deadline = Date.now() + wait;
  mkdirSync(folder, { recursive: true });
  // Two that claim at the same moment both step back, so even with no wait there are a few tries.
  for (let tries = 0; tries < 4 || Date.now() < deadline; tries++) {
    writeFileSync(join(folder, claim), '');
    const others = readdirSync(folder).filter((name) => name !== claim);
    if (!others.some(isLive)) {
      for (const dead of others) rmSync(join(folder, dead), { force: true });
      return release;
    }
    release();
    if (tries === 4) tellWaiter('waiting for another myshell process');
    await sleep(10 + Math.random() * 60);
  }
  return undefined;
}

/** Runs work while holding the lock in `dir`, after waiting for it if need be. */
export async function withLock<T>(dir: string, work: () => T | Promise<T>, wait = 300_000): Promise<T> {
  const release = await acquireLock(dir, wait);
  if (!release) throw new Failure(`Another myshell process holds ${dir}. Try again when it has ended.`);
  try {
    return await work();
  } finally {
    release();
  }
}

function isLive(claim: string): boolean {
  const [pid, birth] = claim.split('-');
  if (birth) return birthOf(Number(pid)) === birth;
  try {
    return process.kill(Number(pid), 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

// The start time tells a process from a later one with its number. Linux only.
function birthOf(pid: number): string | undefined {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, 'latin1')
      .replace(/^.*\) /s, '')
      .split(' ');
    return fields[0] === 'Z' ? undefined : fields[19];
  } catch {
    return undefined;
  }
}
