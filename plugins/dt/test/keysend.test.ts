import * as fs from 'node:fs';
import { describeSsh, Sshd } from '@myshell/test/sshd';
import { admitted, sorted } from './fleet.js';

const KEYS = '.ssh/authorized_keys';

describeSsh('ssh-keysend', () => {
  let sshd;
  let ann;
  let tom;
  beforeAll(async () => {
    const users = { ann: { shell: 'sh' }, tom: { shell: 'tcsh' }, new: { password: 'first login' } };
    sshd = await Sshd.start({ users, hosts: ['web1', 'web2', 'web3', 'web4', 'web10'] });
    ({ ann, tom } = sshd.users);
  });
  beforeEach(() => [ann, tom].forEach((user) => user.write(KEYS, sshd.publicKey)));

  async function withKey(hostFile) {
    const box = await admitted(sshd, hostFile);
    await box.run('ssh-keygen', [
      '-q',
      '-t',
      'ed25519',
      '-N',
      '',
      '-C',
      "me+it's@laptop!",
      '-f',
      '.ssh/work',
    ]);
    box.key = box.read('.ssh/work.pub');
    box.send = (...args) => box.myshell('ssh-keysend', '--yes', ...args);
    return box;
  }

  test('shows keys and hosts, asks, and adds once, keeping what is there', async () => {
    const box = await withKey('tom@web1\nann@web10\n');
    const before = `# caf\xe9\r\n#${box.key}no-pty,command="echo ${box.key.split(' ', 2).join(' ')} x" ${sshd.publicKey.replace('AAAAC3', 'AAAAC4')}${sshd.publicKey.trim()}`;
    tom.write(KEYS, Buffer.from(before, 'latin1'));
    fs.chmodSync(tom.path(KEYS), 0o644);
    expect(await box.myshell('ssh-keysend', 'work', 'web.')).toMatchObject({ exitCode: 1, stdout: '' });
    expect((await box.send('--dry-run', 'work', 'web.')).stdout).toBe(
      'okay::dt:ssh-keysend:web1:would add 1 key',
    );

    const terminal = box.terminal('ssh-keysend', "me+it's", 'web.');
    const [, print] = (await box.run('ssh-keygen', ['-lf', '.ssh/work.pub'])).stdout.split(' ');
    await terminal.waitFor(
      `~/.ssh/work.pub  ${print}  me+it's@laptop!\nHosts:\n  tom@web1\nAdd 1 key to 1 host? [y/N]`,
    );
    terminal.type('y\r');
    await terminal.waitFor('okay::dt:ssh-keysend:web1:added 1 key');
    expect((await box.send('work', 'web1')).stdout).toBe('okay::dt:ssh-keysend:web1:already there');
    expect(fs.readFileSync(tom.path(KEYS), 'latin1')).toBe(`${before}\n${box.key}`);
    expect(['.ssh', KEYS].map((file) => fs.statSync(tom.path(file)).mode & 0o777)).toEqual([0o700, 0o600]);
    expect(ann.read(KEYS)).toBe(sshd.publicKey);
  });

  test('hosts that share the file add the key once, and say so', async () => {
    const box = await withKey('ann@web[1-4] web\ntom@web10 web\n');
    const answers = await box.json('ssh-keysend', '--yes', 'laptop', 'tag:web');
    const first = answers.find(
      ({ address, stdout }) => address.startsWith('ann') && stdout === 'added 1 key',
    );
    expect(answers.map(({ stdout }) => stdout).sort()).toEqual([
      ...Array(2).fill('added 1 key'),
      ...Array(3).fill(`already there; shares authorized_keys with ${first.address}`),
    ]);
    for (const user of [ann, tom]) {
      expect(user.read(KEYS)).toBe(sshd.publicKey + box.key);
      expect(fs.readdirSync(user.path('.ssh'))).toEqual(['authorized_keys']);
    }
  });

  test('a key with options counts as there; --remove takes it, through a link, but not the last one', async () => {
    const box = await withKey('ann@web1');
    const kept = `# mine\n${sshd.publicKey}`;
    fs.rmSync(ann.path(KEYS));
    ann.write('keys', `from="a b,c",no-pty ${box.key.split(' ', 2).join(' ')}\r\n${kept}${box.key}`, 0o600);
    fs.symlinkSync('../keys', ann.path(KEYS));
    expect((await box.send('work', 'all')).stdout).toContain(':already there');
    expect((await box.send('--remove', '.', 'all')).stdout).toMatch(/^fail.*last key/);
    expect((await box.send('--remove', 'work', 'all')).stdout).toContain(':removed 1 key');
    expect((await box.send('--remove', 'work', 'all')).stdout).toContain(':not there');
    expect(ann.read('keys')).toBe(kept);
    expect(fs.readlinkSync(ann.path(KEYS))).toBe('../keys');

    ann.write('keys', `${kept}command="backup" ${box.key}`);
    expect(await box.send('--remove', 'id_ed25519', 'all')).toMatchObject({
      exitCode: 1,
      stdout: expect.stringContaining('last key'),
    });
    fs.rmSync(ann.path(KEYS));
  });

  test('never sends a private key', async () => {
    const box = await withKey('ann@web1');
    box.write('.ssh/oops.pub', box.read('.ssh/work'));
    box.write('lone', box.read('.ssh/work'));
    const logins = sshd.logins();
    for (const result of [await box.send('oops', 'all'), await box.dt('all', 'ssh-copy-id', 'lone')])
      expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('holds a private key') });
    expect(sshd.logins()).toBe(logins);
    expect(sorted(await box.dt('all', 'ssh-copy-id', '-i', '.ssh/work'))).toEqual([
      'okay::dt:ssh-copy-id:web1:added 1 key',
    ]);
    expect(ann.read(KEYS)).toBe(sshd.publicKey + box.key);
  });

  test('a host that has no key yet is let in to by password, asked once', async () => {
    const box = await admitted(sshd, 'new@web[1-2]');
    fs.rmSync(sshd.users.new.path('.ssh'), { recursive: true });
    const terminal = box.terminal('dt', 'all', 'ssh-copy-id');
    await terminal.waitFor('Password for ssh:');
    terminal.type('first login\r');
    expect(await terminal.exited).toBe(0);
    expect(sshd.users.new.read(KEYS)).toBe(sshd.publicKey);
    expect(terminal.raw).not.toContain('first login');
  });
});
