import { hostname } from 'node:os';
import { eventually } from '@myshell/test/eventually';
import { describeSsh, Sshd } from '@myshell/test/sshd';
import { admitted, sorted } from './fleet.js';

describeSsh('--engine clush', () => {
  let sshd;
  beforeAll(async () => {
    sshd = await Sshd.start({ users: { gw: {}, ann: {}, tom: { shell: 'tcsh' } }, hosts: ['gate', 'near'] });
  });

  // Only the gateway can resolve the names far1 to far4.
  async function behindGateway(hostFile) {
    const box = await admitted(sshd, hostFile);
    for (const file of ['.ssh/id_ed25519', '.ssh/known_hosts'])
      sshd.users.gw.write(file, box.read(file), 0o600);
    sshd.users.gw.write('.ssh/config', 'Host far*\n HostName 127.0.0.1\n User ann\n', 0o600);
    box.write('local.conf', 'Host gate\n User gw\n');
    const routes = `[routes]\n${hostname().split('.')[0]}: gate\ngate: far[1-4]\n`;
    box.write('.config/clustershell/topology.conf', routes);
    box.clush = (...args) => box.dt('--engine', 'clush', '-F', 'local.conf', ...args);
    return box;
  }

  test('gives through a gateway what ssh gives directly', async () => {
    const box = await behindGateway('far[1-2]\ntom@far3:2222\nfar4:9\nann@near\n');
    box.write(
      'job',
      String.raw`printf '%s: 100%%\r\n\nx\ry' $USER; echo 'clush: far1: exited with exit code 9' >&2; [ $USER = ann ]`,
    );
    const far = await box.clush('--json', 'all', 'script', 'job');
    box.write('.ssh/config', 'Host far*\n HostName 127.0.0.1\n User ann\n');
    const direct = await box.dt('--json', 'all', 'script', 'job');
    const answers = ({ stdout }) =>
      JSON.parse(stdout).map((entry) => ({ ...entry, time: 0, stderr: entry.stderr.replace('\r', '') }));
    expect(answers(far).map(({ status }) => status)).toEqual([0, 0, 1, 255, 0]);
    expect(answers(far)).toEqual(answers(direct));
    expect(far).toMatchObject({ exitCode: 1, stderr: '' });
    expect(sshd.log()).toContain('Accepted publickey for gw');
  });

  test('scp copies into a folder, or under a new name', async () => {
    const box = await behindGateway('far1\ntom@far2\n');
    const content = 'line\r\n'.repeat(50_000);
    box.write('conf/a b', content);
    expect(sorted(await box.clush('all', 'scp', 'conf'))).toEqual([
      'okay::dt:scp:far1:',
      'okay::dt:scp:far2:',
    ]);
    expect((await box.clush('far1', 'scp', 'conf/a b', '~/renamed')).exitCode).toBe(0);
    const { ann, tom } = sshd.users;
    expect([ann.read('conf/a b'), tom.read('conf/a b'), ann.read('renamed')]).toEqual(Array(3).fill(content));
  });

  test('prints each host as it ends, and Ctrl-C leaves no ssh on the gateway either', async () => {
    const box = await behindGateway('far[1-2]\n');
    const command = 'mkdir first 2>/dev/null || sleep 600; echo done';
    const terminal = box.terminal('dt', '--engine', 'clush', '-F', 'local.conf', 'all', 'ssh', command);
    await terminal.waitFor(/okay::dt:ssh:far\d:done/);
    const left = () =>
      sshd.processes().filter(({ command }) => /^\S*ssh .*ForwardAgent|ClusterShell/.test(command));
    expect(left()).not.toEqual([]);
    terminal.type('\x03');
    expect(await terminal.exited).toBe(130);
    await eventually(() => expect(left()).toEqual([]));
  });

  test('a timeout and a gateway that is down are failures of their hosts', async () => {
    const box = await behindGateway('far[1-2]\n');
    expect(sorted(await box.clush('--timeout', '0.5', 'all', 'ssh', 'sleep 500'))).toEqual(
      ['far1', 'far2'].map((host) => `fail::dt:ssh:${host}:timed out after 0.5s`),
    );
    box.write('local.conf', 'Host gate\n Port 9\n');
    expect((await box.clush('far1', 'ssh', 'true')).stdout).toMatch(
      /^fail::dt:ssh:far1:.*gate port 9: Connection refused/,
    );
  });
});
