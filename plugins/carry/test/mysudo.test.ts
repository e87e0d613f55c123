import * as fs from 'node:fs';
import { join } from 'node:path';
import { eventually } from '@myshell/test/eventually';
import { SHELLS } from '@myshell/test/sandbox';
import { describeSsh, Sshd } from '@myshell/test/sshd';
import { answer, client, enter, furnish, leftBy, login } from './hosts.js';

const SUDOERS = `Defaults env_reset, use_pty, !lecture, !fqdn, passwd_tries=1
Defaults>app env_file=/etc/app.env
Defaults:pat timestamp_timeout=0
bash, zsh ALL=(root, app) NOPASSWD: ALL
pat, root ALL=(ALL) ALL
`;

describeSsh('mysudo', () => {
  let sshd, box, root;
  beforeAll(async () => {
    const users = { bash: {}, zsh: { shell: 'zsh' }, pat: { password: 'sesame' }, app: { shell: 'nologin' } };
    sshd = await Sshd.start({ users, etc: { sudoers: SUDOERS, 'app.env': '' } });
    Object.values(sshd.users).forEach(furnish);
    fs.writeFileSync(join(sshd.dir, 'etc/app.env'), `TMPDIR=${sshd.users.app.path('t')}\n`);
    root = join(sshd.dir, 'root');
    fs.mkdirSync(root);
    for (const shell of SHELLS) fs.writeFileSync(join(root, `.${shell}rc`), 'order=root');
    fs.writeFileSync(join(root, '.zshenv'), 'skip_global_compinit=1');
    box = await client(sshd);
  });

  const WHO = 'hi; twice a; echo $order $HOME $PWD ${ZSH_NAME-bash}';

  test.each(SHELLS)('opens the same %s as root and as another user, and leaves nothing', async (shell) => {
    const { [shell]: user, app } = sshd.users;
    const terminal = await login(box, 'bash', `myssh ${shell}@server`, `[${shell}@prod]`);
    await enter(terminal, 'mysudo', '[root@prod]');
    expect(terminal.cellAt('prod').getFgColor()).toBe(1);
    expect(await terminal.run(WHO)).toBe(`hello\naa\nroot common ${root} ${user.home} ${shell}`);
    await enter(terminal, 'exit 4', 'exit:4');
    await enter(terminal, 'mysudo -u app', '[app@prod]');
    expect(await terminal.run(WHO)).toMatch(`profile rc common ${app.home} ${user.home} ${shell}`);
    await enter(terminal, 'exit 5', 'exit:5');
    expect(
      await terminal.run(`mysudo hi 'a  $b'; echo in | mysudo -u app 'twice $USER; cat; exit 3'; echo $?`),
    ).toBe('hello a  $b\nappapp\nin\n3');
    // What stays is the folder of the login itself.
    await eventually(() => expect([user, app].map((one) => leftBy(one).length)).toEqual([1, 0]));
    expect(await terminal.run('mysudo -u nobody-here; echo $?')).toMatch(/^sudo: unknown user.*\n1$/s);
  });

  test('asks once where sudo remembers no password, and Ctrl-C leaves nothing', async () => {
    const terminal = await login(box, 'bash', 'myssh pat@server', '[pat@prod]');
    for (const [keys, outcome] of [
      ['\x03', /exit:\d+ ssh\n\$$/],
      ['sesame\r', /\[root@prod\].*\n#$/],
    ]) {
      terminal.type('clear; mysudo\r');
      await terminal.waitFor(/password for pat:$/);
      await answer(terminal, keys);
      await terminal.waitFor(outcome);
    }
    await enter(terminal, 'exit', '[pat@prod]');
    expect(leftBy(sshd.users.pat)).toHaveLength(1);
  });

  test('keeps the colour that a local gives this host', async () => {
    const local = await client(sshd, { files: { hostcolor_local: 'cyan' }, env: { MYSHELL_HOST: 'desk' } }, [
      'sudo',
    ]);
    sshd.users.app.write('.profile', '');
    const terminal = await login(local, 'bash', 'mysudo -u app', '[app@desk]');
    expect(terminal.cellAt('desk').getFgColor()).toBe(6);
  });
});
