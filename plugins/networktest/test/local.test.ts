import { readFileSync } from 'node:fs';
import { corpus, corpusTest } from '@myshell/test/corpus';
import { Sandbox } from '@myshell/test/sandbox';
import fc from 'fast-check';
import { gatewaysOf } from '../src/local/gateways.js';
import { parseIfconfig } from '../src/local/ifconfig.js';
import { parseResolvConf } from '../src/local/name-servers.js';
import { parseNetstat } from '../src/local/netstat.js';
import { parseIpv6Route, parseRoute } from '../src/local/proc.js';
import { readFixture } from './fixture.js';

const brief = (routes) =>
  routes.map((route) => `${route.destination} ${route.gateway} ${route.interface} ${route.metric}`);

corpusTest('reads the /proc files of the corpus', () => {
  expect(brief(parseRoute(readFileSync(corpus('proc/net_route'), 'utf8')))).toEqual([
    '0.0.0.0/0 192.168.71.2 ens33 100',
    '192.168.71.0/24 null ens33 0',
    '192.168.71.2/32 null ens33 100',
  ]);
  // Its two default routes reject, and so are none.
  expect(brief(parseIpv6Route(readFileSync(corpus('proc/net_ipv6_route'), 'utf8')))).toEqual([
    '::1/128 null lo 256',
    'fe80::/64 null ens33 256',
    'ff00::/8 null ens33 256',
  ]);
});

test("reads macOS's ifconfig", () => {
  const links = parseIfconfig(readFixture('macos-ifconfig.txt'));
  expect(
    links.map(({ name, state, kind, addresses }) =>
      [name, state, kind, ...addresses.map(({ network }) => network)].join(),
    ),
  ).toEqual([
    'lo0,up,loopback,127.0.0.0/8,::1/128',
    'gif0,down,virtual',
    'en0,up,hardware,fe80::/64,192.0.2.0/24',
    'en1,no carrier,hardware',
    'utun0,up,virtual,10.8.0.5/32',
  ]);
});

test("reads macOS's netstat, with its short networks", () => {
  expect(brief(parseNetstat(readFixture('macos-netstat.txt')))).toEqual([
    '0.0.0.0/0 192.0.2.1 en0 0',
    '127.0.0.0/8 null lo0 0',
    '169.254.0.0/16 null en0 0',
    '192.0.2.0/24 null en0 0',
    '224.0.0.0/4 null en0 0',
    '::/0 fe80::1 en0 0',
    'fe80::/64 null en0 0',
  ]);
});

test('a gateway is not matched to the same network on another interface', () => {
  const interfaces = parseIfconfig(readFixture('macos-ifconfig.txt'));
  const route = {
    destination: '0.0.0.0/0',
    gateway: '192.0.2.1',
    interface: 'en1',
    metric: 0,
    table: 'main',
  };
  expect(gatewaysOf([route], interfaces)).toMatchObject([{ from: null, network: null }]);
});

test('takes the name servers that the C library takes', () => {
  const text =
    ';nameserver 10.0.0.1\n nameserver 10.0.0.2\nnameserver dns.test\nnameserver ::1\nnameserver ::1\n';
  expect(parseResolvConf(text)).toEqual(['::1']);
});

test('no cut or garbled table makes a reader throw', () => {
  const samples = [
    [parseIfconfig, readFixture('macos-ifconfig.txt')],
    [parseNetstat, readFixture('macos-netstat.txt')],
    [parseRoute, 'eth0\t00000000\t010200C0\t0003\t0\t0\t100\t00000000\t0\t0\t0\n'],
    [
      parseIpv6Route,
      `${'0'.repeat(32)} 00 ${'0'.repeat(32)} 00 fe80${'0'.repeat(27)}1 00000400 00000001 00000000 00000003 eth0\n`,
    ],
  ];
  fc.assert(
    fc.property(
      fc.constantFrom(...samples),
      fc.nat(),
      fc.nat(4),
      fc.string({ maxLength: 3 }),
      ([parse, text], at, cut, noise) => {
        const start = at % text.length;
        expect(parse(text.slice(0, start) + noise + text.slice(start + cut))).toBeInstanceOf(Array);
      },
    ),
    { numRuns: 3000 },
  );
});

test('a cable that was only just pulled shows as no carrier', async () => {
  const box = new Sandbox();
  const links = [{ ifname: 'cable0', flags: ['BROADCAST', 'MULTICAST', 'UP'] }];
  box.program('ip', `[ "$2" = address ] && echo '${JSON.stringify(links)}' || echo '[]'`);
  expect((await box.json('havenet')).interfaces).toMatchObject([{ name: 'cable0', state: 'no carrier' }]);
});
