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

export const PASSWORD = "it's a s3cret";

/** Files for /etc: ann needs no password for sudo, bob and tom do, and eve may run one command. */
export const SUDO = {
  sudoers: 'ann ALL=(ALL) NOPASSWD: ALL\nbob,tom ALL=(ALL) ALL\neve ALL=(root) NOPASSWD: /usr/bin/id -un\n',
  'pam.d/sudo':
    'auth required pam_unix.so nodelay\naccount required pam_permit.so\nsession required pam_permit.so\n',
};
