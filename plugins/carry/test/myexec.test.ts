import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { eventually } from '@myshell/test/eventually';
import { SHELLS } from '@myshell/test/sandbox';
import { home } from '@myshell/test/shells';
import { describeSsh, Sshd } from '@myshell/test/sshd';
import { Terminal } from '@myshell/test/terminal';
import { enter, login, SETUP } from './hosts.js';

/** A root with busybox and these programs, and no /proc. */
function makeRoot(box, programs) {
  const root = join(fs.mkdtempSync(join(box.root, 'root-')));
  for (const dir of ['bin', 'dev', 'tmp']) fs.mkdirSync(join(root, dir));
  for (const file of ['busybox', ...programs].map((name) => `/bin/${name}`)) {
    const libraries =
      execFileSync('sh', ['-c', 'ldd "$0" || :', file], { encoding: 'utf8' }).match(/\/\S+/g) ?? [];
    execFileSync('/bin/cp', ['--parents', '-L', file, ...libraries, root]);
  }
  for (const name of ['sh', 'cat', 'mkdir', 'rm', 'sleep'])
    fs.symlinkSync('busybox', join(root, 'bin', name));
  execFileSync('mknod', [join(root, 'dev/null'), 'c', '1', '3']);
  return root;
}

describeSsh('myexec', () => {
  let box;
  beforeAll(async () => {
    box = await home({
      ...SETUP,
      files: { ...SETUP.files, 'functions/mark': 'mark() { echo only-in-the-set-up; }' },
    });
  });

  test.each(SHELLS)('brings %s through nsenter, with none of the set-up on a command line', async (shell) => {
    const { pid } = await Sshd.start();
    box.program('noted', 'echo "$*" >>~/calls; exec "$@"');
    const far = `nsenter -m -n -t ${pid} env -i PATH=/usr/bin:/bin TERM=xterm HOME=/run TMPDIR=/run MYSHELL_HOST=inside`;
    const terminal = await login(box, shell, `myexec noted ${far}`, '[root@inside]');
    expect(await terminal.run('hi; mark; echo ${ZSH_NAME-bash} /run/myshell-*/home')).toMatch(
      new RegExp(`^hello\nonly-in-the-set-up\n${shell} /run/myshell-[\\d.]+/home$`),
    );
    expect(box.read('calls')).not.toMatch(/hello|only-in/);
    await enter(terminal, 'exit 6', 'exit:6');
    await eventually(() => expect(fs.readdirSync(`/proc/${pid}/root/run`).join()).not.toContain('myshell-'));
  });

  test('works in a chroot with no /proc, and opens sh where that has no bash', async () => {
    const root = makeRoot(box, ['bash']);
    const terminal = await login(box, 'zsh', `myexec env MYSHELL_HOST=jail chroot ${root}`, '@jail]');
    expect(await terminal.run('hi; twice a; echo $order')).toBe('hello\naa\ncommon');
    await enter(terminal, 'exit 6', 'exit:6');
    await eventually(() => expect(fs.readdirSync(join(root, 'tmp'))).toEqual([]));

    terminal.type(`clear; myexec chroot ${makeRoot(box, [])}\r`);
    await terminal.waitFor(/^myexec: This is plain sh: the other side has neither bash nor zsh\.$.*# ?$/ms);
    await enter(terminal, 'exit 7', 'exit:7');
  });

  test('a command that fails runs once, and gives its status', async () => {
    const terminal = await Terminal.open(box, 'bash');
    expect(await terminal.run('myexec chroot /no/such; echo $?')).toMatch(
      /^chroot: cannot change root .*\n125$/,
    );
  });
});
