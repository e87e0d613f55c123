import { eventually } from '@myshell/test/eventually';
import { onCleanup } from '@myshell/test/cleanup';
import { describeNetwork, Machine } from '@myshell/test/network';
import { Sandbox } from '@myshell/test/sandbox';
import { FAULTS } from './faults.js';
import { hide, home } from './home.js';

const statuses = ({ steps }) => steps.map(({ status }) => status).join(' ');

describeNetwork('haveinet', () => {
  let net, laptop, router, world;
  beforeAll(async () => ({ laptop, router, world } = net = await home()));
  beforeEach(() => onCleanup(net.mend));

  // Where nothing is silent, a long time-out costs nothing and spares a busy machine.
  const patiently = (options) => laptop.json('haveinet', '--timeout', '20', options ?? {});

  test.each(Object.keys(FAULTS))('gives the right verdict for %s', async (name) => {
    const { failed, says, make, timeout = '20' } = FAULTS[name];
    await make(net);
    const { stdout, stderr, exitCode } = await laptop.myshell('haveinet', '--timeout', timeout);
    expect(stdout).toMatch(says);
    expect([/^(\w+) +FAILED/m.exec(stdout)?.[1] ?? null, exitCode, stderr]).toEqual([
      failed,
      failed ? 1 : 0,
      '',
    ]);
  });

  test('gives {ok, failed, steps}, and -q gives only the status', async () => {
    net.aimAt({ urls: 'http://check.test/503' });
    const verdict = await patiently();
    expect(Object.keys(verdict)).toEqual(['ok', 'failed', 'steps']);
    expect(verdict).toMatchObject({ ok: false, failed: 'web' });
    expect(verdict.steps.map(({ name }) => name)).toEqual([
      'link',
      'address',
      'gateway',
      'internet',
      'dns',
      'web',
    ]);
    expect(verdict.steps[5]).toEqual({
      name: 'web',
      ok: false,
      status: 'failed',
      detail: 'http://check.test/503: HTTP 503',
      advice: expect.any(String),
    });
    expect(await laptop.myshell('haveinet', '-q')).toMatchObject({ stdout: '', stderr: '', exitCode: 1 });
  });

  test('the web outweighs silent addresses and a name that does not exist', async () => {
    net.aimAt({ addresses: ['203.0.113.99'], names: ['gone.test'] });
    expect(statuses(await patiently())).toMatch(/^ok ok \w+ outweighed outweighed ok$/);
  });

  test('a URL without a name does not excuse DNS', async () => {
    net.aimAt({ urls: ['http://203.0.113.10/generate_204'], names: ['gone.test'] });
    const { failed, steps } = await patiently();
    expect([failed, steps[4].detail]).toEqual([
      'dns',
      'cannot resolve gone.test (203.0.113.10: no such name)',
    ]);
  });

  test("neither the router's cache nor its refusals pass for the internet", async () => {
    await router.serveNames({ 'check.test': ['203.0.113.10'] });
    laptop.writeEtc('resolv.conf', 'nameserver 192.0.2.1\n');
    await router.firewall({ forward: 'reject' });
    net.aimAt({ addresses: ['203.0.113.10', '203.0.113.10:443'] });
    expect(statuses(await patiently())).toBe('ok ok ok failed ok blocked');
  });

  test('a dead first name server is a delay, not a failure', async () => {
    laptop.writeEtc('resolv.conf', 'nameserver 203.0.113.1\nnameserver 203.0.113.10\noptions timeout:30\n');
    await router.firewall({ input: 'udp dport 53 drop' });
    const { ok, steps } = await patiently();
    expect([ok, steps[4].detail]).toEqual([
      true,
      'check.test resolves, but slowly: 203.0.113.1 does not answer',
    ]);
  });

  test('tells a broken resolver from a broken name server', async () => {
    laptop.writeEtc('nsswitch.conf', 'hosts: files\n');
    const { failed, steps } = await patiently();
    expect([failed, steps[4].advice]).toEqual(['dns', expect.stringContaining('nsswitch.conf')]);
  });

  test('needs no ip, ping or nmap', async () => {
    onCleanup(await hide(laptop, 'ip', 'ping', 'nmap'));
    expect(statuses(await patiently())).toBe('ok ok ok ok ok ok');
  });

  test('honours proxy variables', async () => {
    const config = net.box.write('tinyproxy.conf', 'Port 3128\nBasicAuth me secret\n');
    world.writeEtc('hosts', '203.0.113.10 check.test\n');
    await world.serve(3128, 'tinyproxy', ['-d', '-c', config]);
    await world.serve(1080, 'microsocks', ['-u', 'me', '-P', 'p@ss']);
    await router.firewall({ forward: 'iifname lan tcp dport { 1080, 3128 } accept\niifname lan reject' });
    const [http, socks, noLogin, dead, exempt] = await Promise.all(
      [
        { http_proxy: 'http://me:secret@203.0.113.10:3128' },
        { ALL_PROXY: 'socks5h://me:p%40ss@203.0.113.10' },
        { HTTP_PROXY: '203.0.113.10:3128' },
        { http_proxy: 'me:secret@203.0.113.10:9' },
        { http_proxy: 'me:secret@203.0.113.10:3128', no_proxy: 'x.test, .test' },
      ].map((env) => patiently({ env })),
    );
    expect([http.ok, socks.ok, noLogin.failed, dead.failed, exempt.failed]).toEqual([
      true,
      true,
      'web',
      'web',
      'internet',
    ]);
    expect(noLogin.steps[5].advice).toBe('The proxy wants a login. Put user:password@ in HTTP_PROXY.');
    expect(dead.steps[5].detail).toMatch(/proxy failed: 203.0.113.10:9: refused$/);
    expect(JSON.stringify([http, dead])).not.toContain('secret');
  });

  test('--wait ends when the network is back, and --watch reports each change once', async () => {
    await router.firewall({ forward: 'reject' });
    const quick = ['--interval', '50ms', '--timeout', '20'];
    const waiting = laptop.myshell('haveinet', '--wait', ...quick);
    const watching = laptop.myshell('haveinet', '--watch', '--json', ...quick);
    let [progress, changes] = ['', ''];
    waiting.stderr.on('data', (text) => (progress += text));
    watching.stdout.on('data', (text) => (changes += text));
    await eventually(() =>
      expect([progress, changes]).toEqual([
        expect.stringMatching(/^Waiting for internet/),
        expect.stringMatching(/\n/),
      ]),
    );
    await router.firewall();
    expect(await waiting).toMatchObject({ exitCode: 0, stdout: expect.stringMatching(/Online\.$/) });
    await eventually(() => expect(changes).toContain('"ok":true,"failed":null'));
    watching.kill('SIGINT');
    expect((await watching).exitCode).toBe(130);
    const verdicts = changes
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).failed);
    expect([verdicts[0], verdicts.at(-1), new Set(verdicts).size]).toEqual([
      'internet',
      null,
      verdicts.length,
    ]);
  });

  test('--max-wait gives up, on a machine with no interface', async () => {
    const { stdout, exitCode } = await (
      await Machine.boot(new Sandbox())
    ).myshell('haveinet', '--wait', '--max-wait', '1ms');
    expect([exitCode, stdout]).toEqual([1, expect.stringContaining('no interface but loopback')]);
  });

  test.each([
    [{ addresses: ['check.test'] }, [], {}, /targets\.addresses.*expected an IP address/],
    [{ urls: [] }, [], {}, /at least one/],
    [{}, ['--timeout', '0'], {}, /above zero/],
    [{}, [], { http_proxy: 'ftp://proxy' }, /Expected http_proxy to be/],
  ])('%j %j %j is wrong usage', async (targets, args, env, message) => {
    net.aimAt(targets);
    expect(await laptop.myshell('haveinet', ...args, { env })).toMatchObject({
      exitCode: 2,
      stderr: expect.stringMatching(message),
    });
  });
});
