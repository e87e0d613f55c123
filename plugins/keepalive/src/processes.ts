// The process table: from /proc on Linux, and from ps elsewhere.
import { closeSync, constants, existsSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { run } from '@myshell/lib/programs';

export interface Process {
  pid: number;
  parent: number;
  group: number;
  /** The group that has its terminal's keyboard. */
  foreground: number;
  /** Known on Linux only. */
  session?: number;
}

/** Every live process. A zombie is none. */
export async function listProcesses(): Promise<Process[]> {
  return existsSync('/proc/self/stat') ? fromProc() : fromPs();
}

export function fromProc(): Process[] {
  return readdirSync('/proc').flatMap((name) => {
    const stat = /^\d/.test(name) ? readProc(name, 'stat') : '';
    const [state, ...numbers] = stat.slice(stat.lastIndexOf(')') + 2).split(' ', 6);
    if (!state || state === 'Z') return [];
    const [parent = 0, group = 0, session = 0, , foreground = 0] = numbers.map(Number);
    return [{ pid: Number(name), parent, group, foreground, session }];
  });
}

export async function fromPs(): Promise<Process[]> {
  const columns = ['stat', 'pid', 'ppid', 'pgid', 'tpgid'].flatMap((name) => ['-o', `${name}=`]);
  const { stdout } = await run('/bin/ps', ['-A', ...columns]);
  return stdout.split('\n').flatMap((line) => {
    const [state, ...numbers] = line.trim().split(/\s+/);
    if (!state || state.startsWith('Z')) return [];
    const [pid = 0, parent = 0, group = 0, foreground = 0] = numbers.map(Number);
    return [{ pid, parent, group, foreground }];
  });
}

/** Empty where the process is gone or another user's, or where there is no /proc. */
export function environmentOf(pid: number): string {
  return readProc(String(pid), 'environ');
}

export function hasTerminal(): boolean {
  try {
    closeSync(openSync('/dev/tty', constants.O_RDONLY | constants.O_NONBLOCK));
    return true;
  } catch {
    return false;
  }
}

export async function isInForeground(): Promise<boolean> {
  return (await listProcesses()).some(
    ({ pid, group, foreground }) => pid === process.pid && group === foreground,
  );
}

function readProc(pid: string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'latin1');
  } catch {
    return '';
  }
}
