import { BIN, Sandbox } from '@myshell/test/sandbox';
import { Terminal } from '@myshell/test/terminal';

/** A sandbox with this host file, which may log in to the server. */
export async function admitted(sshd, hostFile) {
  const box = new Sandbox();
  box.env.XDG_RUNTIME_DIR = box.root;
  box.enter = await sshd.admit(box, { programs: ['ping'] });
  if (hostFile !== undefined) box.write('.dtdb', hostFile);
  box.dt = (...args) => box.myshell('dt', ...args);
  box.terminal = (...args) => new Terminal(box, process.execPath, [BIN, ...args]);
  return box;
}

/** Hosts end in any order. */
export const sorted = ({ stdout }) => stdout.split('\n').sort();

/** The ssh clients and masters of a sandbox. */
export const clients = (sshd, box) => sshd.processes().filter(({ command }) => command.includes(box.root));
