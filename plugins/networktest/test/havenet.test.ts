import { onCleanup } from '@myshell/test/cleanup';
import { describeNetwork, Machine } from '@myshell/test/network';
import { Sandbox } from '@myshell/test/sandbox';
import { parseIfconfig } from '../src/local/ifconfig.js';
import { parseNetstat } from '../src/local/netstat.js';
import { fixture } from './fixture.js';
import { hide, home, NO_ECHO, useBusyBox } from './home.js';

const sorted = (items) => items.toSorted((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1));
const linksOf = (interfaces) =>
  sorted(interfaces.map((link) => ({ ...link, kind: '', addresses: sorted(link.addresses) })));

describeNetwork('havenet', () => {
  let net, laptop, router;
  beforeAll(async () => {
    ({ laptop, router } = net = await home());
    await laptop.sh(
      `ip link add idle0 type veth peer off0; ip addr add 10.7.0.2/16 dev idle0; ip link set idle0 up`,
    );
  });
  beforeEach(() => onCleanup(net.mend));

  test('shows the local picture, and flags a gateway on no known network', async () => {
    await laptop.sh('ip route add 10.1.0.0/16 via 198.51.100.1 dev eth0 onlink');
    laptop.writeEtc(
      'resolv.conf',
      '# nameserver 10.0.0.1\nnameserver 192.0.2.1 # router\nnameserver\tfe80::1%eth0',
    );
    const { stdout, exitCode } = await laptop.myshell('havenet');
    expect(exitCode).toBe(0);
    expect(stdout.replace(/ +/g, ' ').replace(/answers \(.*\)/g, 'answers')).toBe(`Interfaces
 lo up 127.0.0.1/8
 ::1/128
 eth0 up 192.0.2.2/24
 2001:db8:1::2/64
 fe80::2/64
 off0 down no address
 idle0 no carrier 10.7.0.2/16
Networks
 10.7.0.0/16 on idle0
 192.0.2.0/24 on eth0
 2001:db8:1::/64 on eth0
Gateways
 192.0.2.1 default on eth0 from 192.0.2.2 answers
 fe80::1 default on eth0 from fe80::2 answers
 198.51.100.1 for 10.1.0.0/16 on eth0 on no known network does not answer
Name servers
 192.0.2.1
 fe80::1%eth0`);
  });

  test('matches each gateway to its own address, in every table and every next hop', async () => {
    await laptop.sh(`ip addr add 10.5.0.2/24 dev eth0; ip route add 10.9.9.9 dev eth0
      ip route add 10.2.0.0/16 nexthop via 10.5.0.1 nexthop via 192.0.2.1
      ip route add default via 10.9.9.9 table 7; ip route add blackhole 10.3.0.0/16`);
    const { gateways } = await laptop.json('havenet', '--timeout', '1ms');
    expect(
      sorted(
        gateways.map(({ address, from, network, routes }) => [address, from, network, ...routes].join(' ')),
      ),
    ).toEqual([
      '10.5.0.1 10.5.0.2 10.5.0.0/24 10.2.0.0/16',
      '10.9.9.9 192.0.2.2 10.9.9.9/32 0.0.0.0/0',
      '192.0.2.1 192.0.2.2 192.0.2.0/24 0.0.0.0/0 10.2.0.0/16',
      'fe80::1 fe80::2 fe80::/64 ::/0',
    ]);
  });

  const NO_TCP = 'meta l4proto tcp drop';
  // A fixed entry tells nothing of whether the gateway is alive.
  const pinNeighbour = async () => {
    const mac = await router.sh('cat /sys/class/net/lan/address');
    await laptop.sh(`ip neigh replace 192.0.2.1 lladdr ${mac} dev eth0 nud permanent`);
    onCleanup(() => laptop.sh('ip neigh del 192.0.2.1 dev eth0'));
  };
  test.each([
    ['ping', NO_TCP, pinNeighbour],
    ['tcp', `${NO_ECHO}\ntcp dport != 443 drop`, pinNeighbour],
    ['nmap', `${NO_ECHO}\ntcp dport != 8443 drop`, pinNeighbour],
    ['neighbour table', `${NO_ECHO}\n${NO_TCP}`, () => {}],
    ['neighbour table', `${NO_ECHO}\n${NO_TCP}`, async () => onCleanup(await hide(laptop, 'ip'))],
  ])('finds a gateway by %s alone', async (by, input, prepare) => {
    await laptop.sh('ip -6 route del default');
    await router.firewall({ input });
    await prepare();
    expect((await laptop.json('havenet', '--timeout', '20')).gateways).toMatchObject([{ answers: true, by }]);
  });

  test('/proc, ifconfig and netstat tell what ip tells', async () => {
    const read = async () => {
      const { source, interfaces, networks, gateways } = await laptop.json('havenet', '--timeout', '20');
      return {
        source,
        interfaces: linksOf(interfaces),
        networks: sorted(networks),
        gateways: gateways.map((gateway) => ({ ...gateway, by: '' })),
      };
    };
    const truth = await read();
    for (const words of ['ifconfig -a', 'busybox ifconfig -a']) {
      expect(linksOf(parseIfconfig(await laptop.sh(words)))).toEqual(truth.interfaces);
    }
    const routes = parseNetstat(await laptop.sh('netstat -rn -46'));
    expect(
      routes.flatMap(({ gateway, destination }) => (gateway ? `${destination} ${gateway}` : [])),
    ).toEqual(['0.0.0.0/0 192.0.2.1', '::/0 fe80::1']);

    useBusyBox(net.box, 'ip');
    onCleanup(() => net.box.run('rm', [`${net.box.bin}/ip`]));
    expect([truth.source, await read()]).toEqual(['ip', { ...truth, source: 'proc' }]);
  });

  test('without /proc it reads ifconfig and netstat, and without those says what it cannot show', async () => {
    const box = new Sandbox();
    const mac = await Machine.boot(box);
    await hide(mac, 'ip', 'ifconfig', 'netstat');
    await mac.sh('mount -t tmpfs tmpfs /proc');
    const { stdout, stderr, exitCode } = await mac.myshell('havenet');
    expect([exitCode, stdout]).toEqual([0, expect.stringMatching(/127\.0\.0\.1\/8.*Gateways\n {2}unknown/s)]);
    expect(stderr).toMatch(/Routes and gateways are not shown/);

    box.program('ifconfig', `cat '${fixture('macos-ifconfig.txt')}'`);
    box.program('netstat', `[ "$*" = -rn ] && cat '${fixture('macos-netstat.txt')}'`);
    expect(await mac.json('havenet', '--timeout', '1ms')).toMatchObject({
      source: 'ifconfig',
      notes: [],
      gateways: [
        { address: '192.0.2.1', from: '192.0.2.23', default: true },
        { address: 'fe80::1', from: 'fe80::1c2b:3aff:fe4d:5e6f', interface: 'en0' },
      ],
    });
  });
});
