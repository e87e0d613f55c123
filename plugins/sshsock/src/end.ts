import { rmSync } from 'node:fs';
import { checkMaster, endMaster } from '@myshell/lib/ssh-master';
import { warn } from '@myshell/lib/warn';
import type { Connection } from './probe.js';

const PATIENCE = 1000;

/** Ends the masters, by force if they do not listen, and removes their sockets. Gives those that are gone. */
export async function endAll(connections: Connection[]): Promise<Connection[]> {
  const ended = await Promise.all(connections.map(end));
  return connections.filter((_, index) => ended[index]);
}

async function end({ socket, state, pid }: Connection): Promise<boolean> {
  // A new master may have taken the place of a dead one since.
  const master = await (state === 'stale' ? checkMaster : endMaster)(socket, PATIENCE);
  if (state === 'stale' && master.state !== 'gone') return false;
  if (master.state === 'silent') {
    if (!pid) {
      warn(`The process behind ${socket} cannot be told, so it was left alone.`);
      process.exitCode = 1;
      return false;
    }
    process.kill(pid, 'SIGKILL');
  }
  rmSync(socket, { force: true });
  return true;
}
