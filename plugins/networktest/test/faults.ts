// Each fault, with the step that must be named and what must be said of it. Where only silence
// decides, a time-out keeps the test short; the benchmark runs them all with the default.
import { NO_ECHO } from './home.js';

const ipv4Only = (laptop) => laptop.sh('ip -6 route del default; ip addr del 2001:db8:1::2/64 dev eth0');

export const FAULTS = {
  'a sound network': { failed: null, says: /HTTP 204\nOnline/, make() {} },
  'no link': {
    timeout: '0.2',
    failed: 'link',
    says: /eth0 has no carrier.*Plug in/s,
    make: ({ router }) => router.sh('ip link set lan down'),
  },
  'an interface that is down': {
    failed: 'link',
    says: /eth0 is down.*sudo ip link set eth0 up/s,
    make: ({ laptop }) => laptop.sh('ip link set eth0 down'),
  },
  'no address': {
    failed: 'address',
    says: /self-assigned 169.254.7.7.*DHCP/s,
    make: ({ laptop }) =>
      laptop.sh('ip addr flush dev eth0 scope global; ip addr add 169.254.7.7/16 dev eth0'),
  },
  'no default route': {
    failed: 'gateway',
    says: /no default route/,
    make: ({ laptop }) => laptop.sh('ip -4 route del default; ip -6 route del default'),
  },
  'a dead gateway': {
    timeout: '0.4',
    failed: 'gateway',
    says: /no answer from 192.0.2.99/,
    async make({ laptop }) {
      await ipv4Only(laptop);
      await laptop.sh('ip route replace default via 192.0.2.99');
    },
  },
  'a gateway off the network': {
    timeout: '0.4',
    failed: 'gateway',
    says: /198.51.100.1 is on no known network/,
    async make({ laptop }) {
      await ipv4Only(laptop);
      await laptop.sh('ip route replace default via 198.51.100.1 dev eth0 onlink');
    },
  },
  'pings dropped': {
    failed: null,
    says: /answers \(tcp 80\).*Online/s,
    make: ({ router }) => router.firewall({ input: NO_ECHO, forward: NO_ECHO }),
  },
  'no route onward, behind a gateway that drops everything': {
    timeout: '2',
    failed: 'internet',
    says: /answers \((neighbour table|nmap)\).*no answer from 203.0.113.10/s,
    make: ({ router }) =>
      router.firewall({ input: `${NO_ECHO}\nmeta l4proto { tcp, udp } drop`, forward: 'drop' }),
  },
  'dead DNS': {
    timeout: '1',
    failed: 'dns',
    says: /203.0.113.10: timed out/,
    make: ({ router }) => router.firewall({ forward: 'th dport 53 drop' }),
  },
  'a portal': {
    failed: 'web',
    says: /captive portal.*http:\/\/192.0.2.1:8080\/sign-in/s,
    make: ({ router }) =>
      router.firewall({
        prerouting: 'tcp dport 80 redirect to :8080',
        forward: 'ip saddr 192.0.2.2 udp dport != 53 drop',
      }),
  },
  'IPv6 only': {
    failed: null,
    says: /fe80::1 answers.*2001:db8:ff::10 answers.*Online/s,
    async make({ laptop }) {
      await laptop.sh('ip -4 addr flush dev eth0');
      laptop.writeEtc('resolv.conf', 'nameserver 2001:db8:ff::10\n');
    },
  },
};
