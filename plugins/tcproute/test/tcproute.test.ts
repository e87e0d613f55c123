import { rmSync } from 'node:fs';
import { onCleanup } from '@myshell/test/cleanup';
import { describeNetwork } from '@myshell/test/network';
import { path } from './path.js';

const AS_ROOT = { user: false };

describeNetwork('tcproute', () => {
  let box, client, first, third, server;
  beforeAll(async () => ({ box, client, first, third, server } = await path()));

  function standIn(name, script) {
    const file = box.program(name, script);
    onCleanup(() => rmSync(file));
  }

  async function guard(machine, rules) {
    await machine.firewall(rules);
    onCleanup(() => machine.firewall());
  }

  const lastLine = ({ stdout }) => stdout.split('\n').at(-1);

  test('passes a firewall that stops the usual traceroute', async () => {
    expect(await client.sh('traceroute -n -q 1 -m 4 -w 0.1 10.0.4.2')).not.toMatch(/^ 4 +10/m);
    const { stdout, stderr, exitCode } = await client.myshell('tcproute', 'server.test', '-4', AS_ROOT);
    expect([exitCode, stderr, ...stdout.replace(/( +[\d.]+ ms){3}/g, '').split('\n')]).toEqual([
      0,
      '',
      ' 1  first.test (10.0.1.2)',
      ' 2  10.0.2.2',
      ' 3  10.0.3.2',
      ' 4  server.test (10.0.4.2)',
      'Port 80 of server.test (10.0.4.2) is open at hop 4, after hop 3 (10.0.3.2).',
    ]);
  });

  test.each([
    ['81', 'closed at hop 4, after hop 3 (10.0.3.2).'],
    ['82', 'filtered, after hop 2 (10.0.2.2).'],
    ['83', 'filtered, after hop 2 (10.0.2.2): prohibited.'],
    ['84', 'filtered, after hop 2 (10.0.2.2): port unreachable.'],
  ])('port %s is %s', async (port, verdict) => {
    const result = await client.myshell('tcproute', '10.0.4.2', port, '--timeout=500ms', AS_ROOT);
    expect([result.exitCode, lastLine(result)]).toEqual([1, `Port ${port} of 10.0.4.2 is ${verdict}`]);
  });

  test('traces IPv6, past a router that stays silent', async () => {
    await guard(third, { output: 'icmpv6 type time-exceeded drop' });
    const report = await client.json('tcproute', '[2001:db8:4::2]:80', '-n', AS_ROOT);
    expect(report).toMatchObject({
      port: 80,
      state: 'open',
      reachedAt: 4,
      after: { hop: 2, address: '2001:db8:2::2' },
    });
    expect(report.hops.map(({ probes }) => probes.at(-1).address)).toEqual([
      '2001:db8:1::2',
      '2001:db8:2::2',
      null,
      '2001:db8:4::2',
    ]);
  });

  test("tells the host's own firewall from a closed port", async () => {
    await guard(server, { input: 'tcp dport 80 reject with icmpx admin-prohibited' });
    expect(lastLine(await client.myshell('tcproute', '10.0.4.2', AS_ROOT))).toMatch(
      /filtered by the host itself at hop 4.*prohibited/,
    );
  });

  test('does not call a port filtered because the hops ran out', async () => {
    expect(await client.json('tcproute', '10.0.4.2', '-m', '2', AS_ROOT)).toMatchObject({
      state: 'open',
      reachedAt: null,
    });
  });

  test('shows hops as they come, even where DNS is dead, and ends on Ctrl-C', async () => {
    await guard(first, { input: 'udp dport 53 drop' });
    standIn(
      'traceroute',
      'printf "traceroute to a (10.0.4.2)\\n 1  10.0.1.2  1.0 ms  1.0 ms  1.0 ms"; exec sleep 600',
    );
    const terminal = client.terminal('myshell', ['tcproute', '10.0.4.2']);
    await terminal.waitFor(' 1  10.0.1.2  1.00 ms');
    terminal.type('\x03');
    expect([await terminal.exited, terminal.screen()]).toEqual([130, expect.not.stringContaining('Port')]);
  });

  test("turns to tcptraceroute where traceroute has no TCP mode, as BusyBox's has not", async () => {
    standIn('traceroute', 'exec busybox traceroute "$@"');
    standIn('tcptraceroute', 'exec tcptraceroute.mt "$@"');
    const report = await client.json('tcproute', 'server.test', '81', AS_ROOT);
    expect(report).toMatchObject({
      program: 'tcptraceroute',
      address: '10.0.4.2',
      state: 'closed',
      after: { hop: 3 },
    });
  });

  test("uses macOS's own traceroute, which has -P tcp and shows no flags", async () => {
    standIn('tcptraceroute', 'echo "Got root?" >&2; exit 1');
    standIn(
      'traceroute',
      `if [ "$1 $2 $3" != '-P tcp -e' ]; then
        printf 'traceroute: illegal option -- T\\nUsage: traceroute [-p port] [-P proto] host\\n' >&2; exit 1
      fi
      shift 3
      /usr/sbin/traceroute -T "$@" | { read -r heading; echo "$heading" >&2; cat; }`,
    );
    for (const [port, verdict] of [
      ['80', { state: 'open', reachedAt: 4 }],
      ['81', { state: 'closed', reachedAt: 4 }],
      ['83', { state: 'filtered', reason: 'prohibited' }],
    ])
      expect(await client.json('tcproute', '10.0.4.2', port, AS_ROOT)).toMatchObject(verdict);
  });

  test('without the privilege it says what to run, and that works', async () => {
    standIn('tcptraceroute', 'echo "Got root?" >&2; exit 1');
    const { stderr, exitCode } = await client.myshell('tcproute', '10.0.4.2', '80');
    expect([exitCode, stderr]).toEqual([
      1,
      expect.stringMatching(/sudo setcap cap_net_raw\+ep \/\S+traceroute\S*$/),
    ]);
    expect(await client.sh(/Run: sudo (.*)/.exec(stderr)[1].replace('-T', '-n -T'))).toContain('<syn,ack');
  });

  test.each([
    [['gone.test'], 1, /Cannot trace to gone.test: no such name/],
    [['a b'], 2, /Expected a host/],
    [['a', '0'], 2, /from 1 to 65535/],
    [['a:1', '2'], 2, /one port/],
  ])('refuses %j', async (args, exitCode, message) => {
    expect(await client.myshell('tcproute', ...args, AS_ROOT)).toMatchObject({
      exitCode,
      stderr: expect.stringMatching(message),
    });
  });
});
