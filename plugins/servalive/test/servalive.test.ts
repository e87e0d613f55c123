import { onCleanup } from '@myshell/test/cleanup';
import { eventually } from '@myshell/test/eventually';
import { describeNetwork } from '@myshell/test/network';
import { fleet, SILENCE, THOUSANDS } from './fleet.js';

const outcome = ({ up, cause, detail }) => [up ? 'up' : 'down', cause, detail].filter(Boolean).join(': ');

describeNetwork('servalive', () => {
  let box, client, server;
  beforeAll(async () => ({ box, client, server } = await fleet()));

  async function expectOutcomes(expected, ...args) {
    const { targets } = await client.json('servalive', ...Object.keys(expected), ...args);
    expect(targets.map(outcome)).toEqual(Object.values(expected));
    return targets;
  }

  async function drop(rule) {
    await server.firewall({ input: `${SILENCE}\n${rule}` });
    onCleanup(() => server.firewall({ input: SILENCE }));
  }

  test('names the cause for each form of target', async () => {
    const targets = await expectOutcomes(
      {
        'web.test': 'up: answers TCP',
        '10.1.8.1': 'up: answers ping',
        'web.test:80': 'up',
        'ssh://me@web.test': 'up',
        'web.test:81': 'down: refused',
        'gone.test': 'down: no such name',
        '198.51.100.1:80': 'down: unreachable',
        'http://web.test/301': 'up',
        'http://web.test/endless': 'up',
        'http://web.test/503': 'down: HTTP 503',
        'http://web.test/private': 'down: HTTP 401',
        'http://me:p%40ss@web.test/private': 'up',
        'http://web.test:22': 'down: bad answer: not HTTP',
        'https://web.test:22': 'down: bad answer: not TLS',
        'https://web.test:4431': 'up',
        'https://web.test:4432': 'up: expiring certificate: 5 days left',
        'https://web.test:4433': 'down: bad certificate: expired',
        'https://web.test:4434': 'down: bad certificate: made for another name',
        'https://10.1.0.1:4431': 'down: bad certificate: made for another name',
        'tls://web.test:4435': 'down: bad certificate: self-signed',
      },
      '--timeout=30',
    );
    expect(targets[11].target).toBe('http://me:***@web.test/private');
    expect(targets[14]).toMatchObject({
      status: 200,
      ms: expect.any(Number),
      expires: expect.stringMatching(/^2\d+-/),
    });
  });

  test('tells a silent host from a silent name server, and does not wait for either', async () => {
    await drop('udp dport 53 drop');
    await expectOutcomes(
      {
        '10.1.9.1': 'down: timed out',
        '10.1.9.1:80': 'down: timed out',
        'http://10.1.0.1/hang': 'down: timed out',
        'web.test:80': 'down: name lookup failed: timed out',
      },
      '--timeout=500ms',
    );
  });

  test('one lost packet brings down neither a name nor a host that only pings', async () => {
    await drop(
      'udp dport 53 numgen inc mod 1000 < 2 drop\nicmp type echo-request numgen inc mod 1000 < 1 drop',
    );
    await expectOutcomes({ 'web.test:80': 'up', '10.1.8.1': 'up: answers ping' }, '--timeout=20');
  });

  test('prints a line each, in order, and exits 1 if any is down', async () => {
    box.config(
      'plugins:\n  servalive:\n    expiryDays: 100\n    lists:\n      site: [web.test:81, "https://web.test:4431"]',
    );
    onCleanup(() => box.config(''));
    const { stdout, stderr, exitCode } = await client.myshell(
      'servalive',
      'site',
      '10.1.0.1:80',
      '--timeout=30',
    );
    expect([exitCode, stderr, ...stdout.replace(/ +[\d.]+ ms/g, ' TIME').split('\n')]).toEqual([
      1,
      '',
      'down  web.test:81 TIME  refused',
      'up    https://web.test:4431 TIME  HTTP 200, expiring certificate: 90 days left',
      'up    10.1.0.1:80 TIME',
    ]);
    expect(await client.myshell('servalive', '-q', '10.1.0.1:80')).toMatchObject({ exitCode: 0, stdout: '' });
    expect(await client.myshell('servalive', 'site', 'a:b')).toMatchObject({ exitCode: 2, stdout: '' });
  });

  test('reaches URLs through a proxy, and checks their certificates there too', async () => {
    server.writeEtc('hosts', '10.1.0.1 web.test\n');
    await server.serve(3128, 'tinyproxy', [
      '-d',
      '-c',
      box.write('tinyproxy.conf', 'Port 3128\nConnectPort 4431\nConnectPort 4433\n'),
    ]);
    await drop('iifname eth0 tcp dport != 3128 reject');
    await expectOutcomes(
      {
        'http://web.test/': 'up',
        'https://web.test:4431': 'up',
        'https://web.test:4433': 'down: bad certificate: expired',
        'https://web.test:4432': 'down: proxy failed: 192.0.2.1:3128: HTTP 403',
        'web.test:80': 'down: refused',
      },
      '--timeout=30',
      { env: { all_proxy: '192.0.2.1:3128' } },
    );
  });

  test("takes dt's tags, with ports, aliases and an inventory's addresses", async () => {
    box.write('.dtdb', '10.1.0.[1-2] web\nme@alias:81 web old\ninner|gate far\n');
    box.write('.ssh/config', 'Host alias inner\n HostName web.test\n');
    box.program('ssh', 'exec /usr/bin/ssh -F ~/.ssh/config "$@"');
    box.write('inventory', '[app]\none ansible_host=web.test\n');
    const check = async (...args) =>
      (await client.json('servalive', '--timeout=30', ...args)).targets.map(
        (one) => `${one.target} ${one.up}`,
      );
    expect(await check('tag:web')).toEqual(['10.1.0.1 true', '10.1.0.2 true', 'alias:81 false']);
    expect(await check('tag:old:80', '10.1.0.[3-4]:81')).toEqual([
      'alias:80 true',
      '10.1.0.3:81 false',
      '10.1.0.4:81 false',
    ]);
    expect(await check('-D', 'inventory', 'all', 'one:80')).toEqual(['one true', 'one:80 true']);
    expect((await client.myshell('servalive', 'tag:far')).stderr).toContain('not through the proxy');
    expect(await client.myshell('servalive', 'tag:wbe')).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('Did you mean "web"?'),
    });
  });

  test('--wait blocks until all are up, and --watch reports only changes', async () => {
    await drop('tcp dport 22 reject with tcp reset');
    const args = ['servalive', '10.1.0.1:22', '10.1.0.1:80', '--interval=20ms', '--timeout=30'];
    const [waiting, watching] = [client.myshell(...args, '--wait'), client.myshell(...args, '--watch')];
    let [progress, changes] = ['', ''];
    waiting.stderr.on('data', (text) => (progress += text));
    watching.stdout.on('data', (text) => (changes += text));
    await eventually(() =>
      expect([progress, changes]).toEqual([
        'Waiting for 10.1.0.1:22 (refused)\n',
        expect.stringContaining(':80'),
      ]),
    );
    await server.firewall({ input: SILENCE });
    expect(await waiting).toMatchObject({ exitCode: 0, stdout: expect.stringMatching(/^up .*\nup .*$/) });
    await eventually(() => expect(changes).toMatch(/up +10.1.0.1:22/));
    watching.kill('SIGINT');
    expect((await watching).exitCode).toBe(130);
    expect(changes.match(/^\d\d:\d\d:\d\d +\w+ +\S+/gm).map((line) => line.slice(10))).toEqual([
      'down  10.1.0.1:22',
      'up    10.1.0.1:80',
      'up    10.1.0.1:22',
    ]);
  });

  test('is right about a thousand targets, with only 1024 files to open', async () => {
    const targets = THOUSANDS['host:port'];
    const { stdout } = await client.run('prlimit', [
      '--nofile=1024',
      'myshell',
      'servalive',
      '--json',
      '--timeout=1',
      ...targets,
    ]);
    expect(JSON.parse(stdout).targets.map(outcome)).toEqual(
      targets.map((_, index) => (index % 10 ? 'up' : 'down: timed out')),
    );
  });
});
