import { execFileSync } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { chmodSync, chownSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { describeSsh, Sshd } from '@myshell/test/sshd';
import { Terminal } from '@myshell/test/terminal';
import { admitted, PASSWORD, sorted, SUDO } from './fleet.js';

const sum = (bytes) => createHash('sha256').update(bytes).digest('hex');

describeSsh('sending', () => {
  let sshd;
  beforeAll(async () => {
    const users = { ann: { shell: 'sh' }, bob: { password: PASSWORD, shell: 'tcsh' } };
    sshd = await Sshd.start({ users, hosts: ['a', 'b'], etc: SUDO });
  });

  /** Runs a command line on a terminal, and types the password when it is asked for. */
  async function withPassword(box, line, password = PASSWORD) {
    const terminal = new Terminal(box, 'sh', ['-c', `myshell ${line}; echo "status $?"`], { cols: 200 });
    await terminal.waitFor('Password for sudo:');
    terminal.type(`${password}\r`);
    return terminal.waitFor(/^status \d+$/m);
  }

  test('without -I a line says that stdin was not sent, and it is left unread', async () => {
    const box = await admitted(sshd, 'ann@a');
    const result = await box.run('sh', ['-c', 'echo new | { myshell dt a sudo cat; cat; }']);
    expect(result).toMatchObject({
      stdout: 'okay::dt:sudo:a:\nnew',
      stderr: expect.stringContaining('Pass -I'),
    });
  });

  test('-I sends more than a host may print, and leaves no file here', async () => {
    const box = await admitted(sshd, 'ann@a\nbob@b');
    const input = randomBytes(20_000_000);
    box.write('tmp/.keep', '');
    const result = await box.dt('-I', '--group', 'all', 'ssh', 'sha256sum', {
      input,
      env: { TMPDIR: box.path('tmp') },
    });
    expect(result.stdout).toBe(`okay::dt:ssh:a,b:${sum(input)}  -`);
    expect(readdirSync(box.path('tmp'))).toEqual(['.keep']);
  });

  test('--failed does not repeat a run without the input that it had', async () => {
    const box = await admitted(sshd, 'ann@a');
    await box.dt('-I', 'a', 'ssh', 'cat >got; false', { input: 'first' });
    expect(await box.dt('--failed')).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('dt -I --failed'),
    });
    expect(sshd.users.ann.read('got')).toBe('first');
    await box.dt('-I', '--failed', { input: 'second' });
    expect(sshd.users.ann.read('got')).toBe('second');
  });

  test('a wrong password is tried once, and the input is not taken for more', async () => {
    const box = await admitted(sshd, 'bob@b');
    box.write('data', `${PASSWORD}\nrest\n`);
    expect(await withPassword(box, 'dt -I b sudo tee made <data', 'wrong')).toContain('1 incorrect password');
    expect(sshd.users.bob.exists('made')).toBe(false);
  });

  describe.each(['ssh', 'clush'])('under %s', (engine) => {
    test('-I reaches a script under --sudo, with a password and without', async () => {
      const box = await admitted(sshd, 'ann@a\nbob@b');
      const input = randomBytes(200_000);
      box.write('data', input);
      box.write('job', `echo $(whoami) "$1" $(sha256sum)\nexit\n${'#'.repeat(100_000)}`);
      const screen = await withPassword(
        box,
        `dt --engine ${engine} -I --live all script --sudo job --sudo <data`,
      );
      expect(
        screen
          .split('\n')
          .filter((line) => !/^Password|^2 hosts|^status 0/.test(line))
          .sort(),
      ).toEqual([
        ...['a', 'b'].map((host) => `${host}: root --sudo ${sum(input)} -`),
        ...['a', 'b'].map((host) => `okay::dt:script:${host}:`),
      ]);
    });

    test('scp --sudo puts a whole file in place of the old, with its owner and mode', async () => {
      const box = await admitted(sshd, 'bob@b');
      const etc = (name) => `${sshd.dir}/${engine}/${name}`;
      box.write(etc('real/app.conf'), 'old');
      chownSync(etc('real/app.conf'), 7, 8);
      chmodSync(etc('real/app.conf'), 0o2750);
      box.write(etc('conf/kept'), 'kept');
      symlinkSync('../real/app.conf', etc('conf/app.conf'));
      const { ino } = statSync(etc('real/app.conf'));
      box.write('conf/app.conf', 'new');
      box.write('conf/.key', 'key', 0o600);
      box.write('conf/sub/a b', 'deep');
      expect(await withPassword(box, `dt --engine ${engine} b scp --sudo conf ${etc('')}`)).toContain(
        'status 0',
      );
      const names = ['real/app.conf', 'conf/kept', 'conf/.key', 'conf/sub/a b'];
      expect(execFileSync('stat', ['-c', '%u:%g %a', ...names.map(etc)], { encoding: 'utf8' })).toBe(
        '7:8 2750\n0:0 644\n0:0 600\n0:0 644\n',
      );
      expect(names.map((name) => box.read(etc(name)))).toEqual(['new', 'kept', 'key', 'deep']);
      expect(statSync(etc('real/app.conf')).ino).not.toBe(ino);
      expect(lstatSync(etc('conf/app.conf')).isSymbolicLink()).toBe(true);
      expect(readdirSync(etc('real'))).toEqual(['app.conf']);
    });
  });

  test('scp --sudo names a folder that is missing', async () => {
    const box = await admitted(sshd, 'ann@a');
    box.write('x', '');
    expect(sorted(await box.dt('--sudo', 'a', 'scp', 'x', '/no/such/'))).toEqual([
      'fail::dt:scp:a:exit status 1: /no/such: No such directory',
    ]);
  });

  test('scp of two local files asks on a terminal, and keeps a copy for a script', async () => {
    const box = await admitted(sshd, 'ann@a');
    const { ann } = sshd.users;
    for (const name of ['a.conf', 'b.conf']) box.write(name, name);
    ann.write('b.conf', 'theirs');
    const terminal = box.terminal('dt', 'a', 'scp', 'a.conf', 'b.conf');
    await terminal.waitFor('Copy a.conf to b.conf on 1 host? [y/N]');
    terminal.type('\r');
    expect(await terminal.exited).toBe(1);
    expect(ann.read('b.conf')).toBe('theirs');

    const result = await box.dt('a', 'scp', 'a.conf', 'b.conf');
    expect(result).toMatchObject({
      stdout: 'okay::dt:scp:a:',
      stderr: expect.stringContaining('b.conf.dt-NUMBER'),
    });
    const copies = readdirSync(ann.home).filter((name) => name.startsWith('b.conf'));
    expect(copies.sort().map((name) => ann.read(name))).toEqual(['a.conf', 'theirs']);
    expect((await box.dt('a', 'scp', 'a.conf', 'b.conf', '.')).stderr).toBe('');
  });
});
