// Whether a shared connection still works.
import { run } from '@myshell/lib/programs';
import { sshProgram } from '@myshell/lib/ssh';
import { checkMaster } from '@myshell/lib/ssh-master';
import type { Socket } from './sockets.js';

/** The milliseconds that an answer may take where the user waits for a list. */
export const GLANCE = 1200;

export interface Connection extends Socket {
  /** Frozen: the master runs, but it or the server behind it does not answer. Stale: there is no master. */
  state: 'alive' | 'frozen' | 'stale';
  pid: number | null;
}

/** Probes all at once. A socket on which something else listens is left out. */
export async function probe(sockets: Socket[], patience: number): Promise<Connection[]> {
  let titled: Promise<Map<string, number[]>> | undefined;
  const probeOne = async ({ host, socket }: Socket): Promise<Connection[]> => {
    const master = await checkMaster(socket, patience);
    const as = (state: Connection['state'], pid: number | null): Connection[] => [
      { host, state, pid, socket },
    ];
    if (master.state === 'answers')
      return as((await serverAnswers(socket, patience)) ? 'alive' : 'frozen', master.pid);
    if (master.state !== 'silent') return master.state === 'gone' ? as('stale', null) : [];
    const [pid = null, ...namesakes] = (await (titled ??= mastersByTitle())).get(socket) ?? [];
    return as('frozen', namesakes.length > 0 ? null : pid);
  };
  return (await Promise.all(sockets.map(probeOne))).flat();
}

/**
 * A master answers `ssh -O check` by itself, long after the network has gone. The refusal of a subsystem
 * comes from the server, and starts nothing there. Without a master, ssh finds no way to connect.
 */
async function serverAnswers(socket: string, patience: number): Promise<boolean> {
  const args = ['-F', '/dev/null', '-o', 'ProxyCommand=false', '-S', socket.replaceAll('%', '%%')];
  const options = { stdio: 'ignore', timeout: patience, killSignal: 'SIGKILL' } as const;
  return !(await run(sshProgram(), [...args, '-s', 'any.invalid', 'sshsock-probe'], options)).timedOut;
}

/** A master in the background takes its socket as its title. */
async function mastersByTitle(): Promise<Map<string, number[]>> {
  const columns = ['-o', 'pid=', '-o', 'args='];
  const own = await run('ps', ['-ww', '-U', String(process.getuid?.()), ...columns]);
  // busybox's ps has neither flag, and puts {ssh} before a title.
  const { stdout } = own.failed ? await run('ps', columns) : own;
  const masters = new Map<string, number[]>();
  for (const [, pid, socket = ''] of stdout.matchAll(/^ *(\d+) (?:\{ssh\} )?ssh: (.+) \[mux\]/gm))
    masters.set(socket, [...(masters.get(socket) ?? []), Number(pid)]);
  return masters;
}
