import { chmodSync } from 'node:fs';
import { Sandbox } from '@myshell/test/sandbox';
import { describeSsh, Sshd } from '@myshell/test/sshd';
import { shortened } from '../src/run/ssh-messages.js';
import { admitted, sorted } from './fleet.js';

test("OpenSSH 10's warning of a key exchange is no cause", () => {
  const printed = [
    '** WARNING: connection is not using a post-quantum key exchange algorithm.',
    '** This session may be vulnerable to "store now, decrypt later" attacks.',
    '** The server may need to be upgraded. See https://openssh.com/pq.html',
    'channel 0: open failed: connect failed: Connection refused',
  ];
  expect(shortened(printed.join('\r\n'))).toBe(printed[3]);
});

test('on macOS, ping6 takes IPv6 addresses, -6, and names that have no other', async () => {
  const box = new Sandbox();
  box.write('.dtdb', '::1\nfour\nsix\n');
  box.program('uname', 'echo Darwin');
  box.program('ssh', 'for host; do :; done; echo "hostname $host"');
  box.program(
    'ping',
    `case $* in *" -6"*) exit 64;; *::1 | *six) echo 'ping: cannot resolve: Unknown host' >&2; exit 68;; esac
    echo 'round-trip min/avg/max/stddev = 4.000/4.000/4.000/0.000 ms'`,
  );
  box.program(
    'ping6',
    `case $* in *" -t"* | *" -6"*) exit 64;; esac; echo 'round-trip min/avg/max/std-dev = 6.000/6.000/6.000/0.000 ms'`,
  );
  expect(sorted(await box.myshell('dt', 'all', 'ping'))).toEqual([
    'okay::dt:ping:--1:6.000 ms',
    'okay::dt:ping:four:4.000 ms',
    'okay::dt:ping:six:6.000 ms',
  ]);
  expect((await box.myshell('dt', 'four', 'ping', '-6')).stdout).toBe('okay::dt:ping:four:6.000 ms');
});

describeSsh('the cause of a failure', () => {
  let sshd;
  beforeAll(async () => {
    sshd = await Sshd.start({ users: { ann: { shell: 'sh' } }, hosts: ['web', 'db', 'gate'] });
  });

  test.each([
    [['ssh', 'true']],
    [['scp', '.dtdb']],
    [['--live', 'ssh', 'true']],
    [['--engine=clush', 'ssh', 'true']],
  ])('is one line for a changed host key: %j', async (words) => {
    const box = await admitted(sshd, 'ann@web');
    box.write('.ssh/known_hosts', `web ${sshd.publicKey}`);
    const { stdout, stderr } = await box.dt(...words.slice(0, -2), 'web', ...words.slice(-2));
    expect(stdout.split(':web:')[1]).toBe(
      'Host key verification failed: the key of web has changed. The old one is at ~/.ssh/known_hosts:1.',
    );
    expect(stderr).toBe('');
  });

  test('is one line for a key that others can read', async () => {
    const box = await admitted(sshd, 'ann@web');
    chmodSync(box.path('.ssh/id_ed25519'), 0o644);
    expect((await box.dt('web', 'ssh', 'true')).stdout).toMatch(
      /^fail::dt:ssh:web:Warning: ~\/.ssh\/id_ed25519 is not used, since others can read it. ann@web: Permission denied \S+$/,
    );
  });

  test("is the jump host's own, also where the ssh config names it", async () => {
    const box = await admitted(sshd, 'ann@web:9|ann@gate\nann@db\nann@gate\n');
    box.write('.ssh/config', 'Host db\n ProxyJump ann@gate:9\n');
    expect(sorted(await box.dt('all', 'ssh', 'exit 255'))).toEqual([
      'fail::dt:ssh:db:ssh: connect to host gate port 9: Connection refused',
      'fail::dt:ssh:gate:exit status 255',
      'fail::dt:ssh:web:No way through ann@gate: channel 0: open failed: connect failed: Connection refused',
    ]);
    expect((await box.dt('--keep', '0', 'gate', 'ssh', 'exit 255')).stdout).toBe(
      'fail::dt:ssh:gate:exit status 255',
    );
  });
});
