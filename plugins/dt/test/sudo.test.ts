import { eventually } from '@myshell/test/eventually';
import { describeSsh, Sshd } from '@myshell/test/sshd';
import { admitted, PASSWORD, sorted, SUDO } from './fleet.js';

describeSsh('sudo', () => {
  let sshd;
  beforeAll(async () => {
    const users = {
      ann: {},
      eve: {},
      bob: { password: PASSWORD },
      tom: { password: PASSWORD, shell: 'tcsh' },
    };
    sshd = await Sshd.start({ users, hosts: ['a', 'b', 'c'], etc: SUDO });
  });

  test('needs no password where sudoers wants none, and fails without a terminal where it does', async () => {
    const box = await admitted(sshd, 'ann@a\nbob@b\neve@c\n');
    expect(sorted(await box.dt('all', 'sudo', 'id', '-un'))).toEqual([
      'fail::dt:sudo:b:exit status 1: sudo: a password is required',
      'okay::dt:sudo:a:root',
      'okay::dt:sudo:c:root',
    ]);
    expect((await box.dt('a', 'sudo', '-u', 'bob', 'true; whoami')).stdout).toBe('okay::dt:sudo:a:bob');
  });

  test.each(['ssh', 'clush'])('asks once under %s, and shows the password to no one', async (engine) => {
    const box = await admitted(sshd, 'ann@a\nbob@b\ntom@c\n');
    const go = sshd.users.ann.path(`go-${engine}`);
    const command = `cat; touch ${go}.$SUDO_USER; until [ -e ${go} ]; do sleep 0.05; done; whoami`;
    const terminal = box.terminal('dt', '--engine', engine, 'all', 'sudo', command);
    await terminal.waitFor('Password for sudo:');
    terminal.type(`${PASSWORD}x\x7f\r`);
    await eventually(() => expect(['bob', 'tom'].every((name) => box.exists(`${go}.${name}`))).toBe(true));
    expect(sshd.processes().filter((process) => process.command.includes('s3cret'))).toEqual([]);
    box.write(go, '');
    expect(await terminal.exited).toBe(0);
    await terminal.waitFor('3 okay');
    expect(terminal.rows().slice(0, -1).sort()).toEqual([
      'Password for sudo:',
      ...['a', 'b', 'c'].map((host) => `okay::dt:sudo:${host}:root`),
    ]);
  });

  test('a wrong password fails the host, and Ctrl-C ends the question', async () => {
    const box = await admitted(sshd, 'bob@b');
    for (const [keys, status, shown] of [
      ['wrong\r', 1, 'Sorry, try again'],
      ['\x03', 130, '0 okay'],
    ]) {
      const terminal = box.terminal('dt', 'all', 'sudo', 'id');
      await terminal.waitFor('Password for sudo:');
      terminal.type(keys);
      expect(await terminal.exited).toBe(status);
      await terminal.waitFor(shown);
    }
  });

  test('a command whose own sudo is refused does not run twice', async () => {
    const box = await admitted(sshd, 'ann@a');
    const terminal = box.terminal('dt', 'all', 'sudo', '-u', 'bob', 'true; sudo -n id');
    expect(await terminal.exited).toBe(1);
    expect(await terminal.waitFor('1 failed')).not.toContain('Password for');
  });
});
