import * as fs from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { onCleanup } from '@myshell/test/cleanup';
import { eventually } from '@myshell/test/eventually';
import { Sandbox } from '@myshell/test/sandbox';
import { describeSsh, Sshd } from '@myshell/test/sshd';

const LONG = 'a-host-with-a-very-long-name.in.a.deep.domain.example';

describeSsh('sshsock', () => {
  let sshd;
  beforeAll(async () => {
    sshd = await Sshd.start({ users: { ann: { shell: 'sh' } }, hosts: ['a', 'b', 'c', 'd', 'server'] });
  });

  async function sandbox(config) {
    const box = new Sandbox({ name: `it's a ${'long '.repeat(20)}home` });
    await sshd.admit(box);
    if (config !== undefined) box.write('.ssh/config', config, 0o600);
    box.settings = async (host) => (await box.run('ssh', ['-G', host])).stdout.split('\n');
    box.on = async () => {
      const result = await box.myshell('sshsock', 'on');
      box.dir = /ControlPath (\/tmp\/sshsock-\w+)/.exec(box.read('.ssh/config'))[1];
      onCleanup(() => fs.rmSync(box.dir, { recursive: true, force: true }));
      return result;
    };
    box.states = async () =>
      (await box.json('sshsock', 'list')).map(({ host, state }) => `${host} ${state}`).sort();
    return box;
  }
  const masterOf = (box, host) =>
    sshd.processes().find(({ command }) => command.includes(`${box.dir}/${host}-`))?.pid;

  test('on makes a second ssh need no login, under any name and shell, also once the folder is gone', async () => {
    const box = await sandbox(`User ann\nHost ${LONG}\n  HostName server\n`);
    await box.on();
    fs.rmSync(box.dir, { recursive: true });
    const logins = sshd.logins();
    for (const SHELL of ['/usr/bin/tcsh', '/bin/sh']) {
      for (const host of ['server', LONG])
        expect(await box.run('ssh', [host, 'whoami'], { env: { SHELL } })).toMatchObject({
          stdout: 'ann',
          stderr: '',
        });
    }
    expect(sshd.logins() - logins).toBe(2);
    expect(fs.statSync(box.dir).mode & 0o777).toBe(0o700);
    await eventually(async () => expect(await box.states()).toEqual([`${LONG} alive`, 'server alive']));
    for (const length of [1, 23, 24, 25, 200]) {
      const path = (await box.settings('h'.repeat(length))).find((line) => line.startsWith('controlpath '));
      expect(path.slice('controlpath '.length).length).toBeLessThan(86);
    }
    expect((await box.myshell('sshsock', 'close', LONG)).stdout).toContain(`Ended ${LONG} `);
    expect((await box.myshell('sshsock', 'close', LONG)).exitCode).toBe(1);
    await box.myshell('sshsock', 'close');
    expect(fs.readdirSync(box.dir)).toEqual([]);
    await eventually(() => expect(masterOf(box, 'server')).toBeUndefined());
  });

  test("ssh works unshared where the folder is someone else's", async () => {
    const box = await sandbox('User ann\n');
    await box.on();
    fs.chownSync(box.dir, sshd.users.ann.uid, 0);
    expect(await box.run('ssh', ['server', 'whoami'])).toMatchObject({ stdout: 'ann', stderr: '' });
    expect(fs.readdirSync(box.dir)).toEqual([]);
    expect((await box.myshell('sshsock', 'on')).stderr).toContain('is not a folder of yours');
  });

  test.each([
    [
      'plain',
      '# caf\xe9\nHost a\n  ControlMaster no\n  ServerAliveInterval 0\nHost b\n  HostName c\nHost c\n  Port 7',
    ],
    ['two-pass', 'Match final host a\n  ControlMaster no\n  ServerAliveInterval 0\nHost a b\n'],
  ])('on overrides nothing in a %s config, and off restores its bytes', async (_, text) => {
    const box = await sandbox(Buffer.from(text, 'latin1'));
    const [a, b] = [await box.settings('a'), await box.settings('b')];
    expect((await box.on()).stdout).toContain('Your own settings decide for: a');
    const added = async (host, before) =>
      (await box.settings(host))
        .filter((line) => !before.includes(line))
        .map((line) => line.split(' ')[0])
        .sort();
    expect(await added('a', a)).toEqual(['controlpath', 'controlpersist']);
    expect(await added('b', b)).toEqual([
      'controlmaster',
      'controlpath',
      'controlpersist',
      'serveraliveinterval',
    ]);
    expect((await box.on()).stdout).toContain('on already');
    await box.myshell('sshsock', 'off');
    expect(fs.readFileSync(box.path('.ssh/config'), 'latin1')).toBe(text);
  });

  test('on makes a private config, moves its block behind later lines, and leaves a broken config alone', async () => {
    const box = await sandbox();
    await box.myshell('sshsock', 'on', '--dry-run');
    expect(box.exists('.ssh/config')).toBe(false);
    await box.on();
    expect(fs.statSync(box.path('.ssh/config')).mode & 0o777).toBe(0o600);
    const block = box.read('.ssh/config');
    box.write('.ssh/config', `${block}Host a\n  ControlPersist 1\n`);
    await box.on();
    expect(box.read('.ssh/config')).toBe(`Host a\n  ControlPersist 1\n${block}`);

    box.write('.ssh/config', 'Hots a\n');
    expect((await box.myshell('sshsock', 'on')).stderr).toMatch(
      /~\/.ssh\/config: line 1: Bad configuration option/,
    );
    expect(box.read('.ssh/config')).toBe('Hots a\n');
  });

  test('list tells alive, frozen and stale apart, and clean takes only the last two', async () => {
    const box = await sandbox('User ann\n');
    await box.on();
    const [, , , server] = await Promise.all(
      ['a', 'b', 'c', 'd'].map((host) => box.run('ssh', [host, 'echo $PPID'])),
    );
    const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((host) => masterOf(box, host));
    process.kill(b, 'SIGSTOP');
    process.kill(c, 'SIGKILL');
    // The master of d still answers, as it does when the network has gone.
    process.kill(Number(server.stdout), 'SIGSTOP');
    const file = box.write(join(box.dir, `file-${'0'.repeat(40)}`), '');
    const other = createServer((socket) => socket.on('error', () => {}).end('not ssh\n'));
    other.listen(join(box.dir, `other-${'0'.repeat(40)}`));
    onCleanup(() => other.close());

    await eventually(async () =>
      expect(await box.states()).toEqual(['a alive', 'b frozen', 'c stale', 'd frozen']),
    );
    const { stdout } = await box.myshell('sshsock', 'clean');
    expect(stdout.split('\n')).toEqual(['Ended b (frozen)', 'Removed c (stale)', 'Ended d (frozen)']);
    await eventually(() =>
      expect(sshd.processes().filter(({ pid }) => [a, b, d].includes(pid))).toMatchObject([{ pid: a }]),
    );
    expect(fs.readdirSync(dirname(file)).map((name) => name.split('-')[0])).toEqual(['a', 'file', 'other']);
  });

  test("list also finds the sockets of the user's own ControlPath", async () => {
    const box = await sandbox();
    box.write(
      '.ssh/config',
      `User ann\nControlMaster auto\nControlPersist 60\nControlPath ${box.root}/%r@%h:%p\n`,
    );
    await box.run('ssh', ['a', 'true']);
    await eventually(async () =>
      expect((await box.myshell('sshsock', 'list')).stdout).toMatch(/^a +alive +\d+ +\/.*\/ann@a:22$/m),
    );
  });
});
