// client ── first ── second ── third ── server. The second router drops UDP and echo, and guards some ports.
import { machines } from '@myshell/test/network';
import { Sandbox } from '@myshell/test/sandbox';

const GUARDS = `meta l4proto udp drop
icmp type echo-request drop
icmpv6 type echo-request drop
tcp dport 82 drop
tcp dport 83 reject with icmpx admin-prohibited
tcp dport 84 reject`;

export async function path() {
  const box = new Sandbox();
  const chain = await machines(box, 5);
  const [client, first, second, third, server] = chain;
  const ends = (link, host) => [`10.0.${link}.${host}/24`, `2001:db8:${link}::${host}/64`];
  await Promise.all([first, second, third].map((router) => router.forward()));
  await Promise.all(
    [1, 2, 3, 4].map((link) =>
      chain[link - 1].wire(['far', ...ends(link, 1)], chain[link], ['near', ...ends(link, 2)]),
    ),
  );
  const routes = (machine, index) => {
    const onward = `ip route add default via 10.0.${index + 1}.2; ip route add default via 2001:db8:${index + 1}::2`;
    const back = `ip route add 10.0.1.0/24 via 10.0.${index}.1; ip route add 2001:db8:1::/64 via 2001:db8:${index}::1`;
    return machine.sh([index < 4 && onward, index > 1 && back].filter(Boolean).join('\n'));
  };
  client.writeEtc('resolv.conf', 'nameserver 10.0.1.2\n');
  await Promise.all([
    ...chain.map(routes),
    second.firewall({ forward: GUARDS }),
    first.serveNames({ 'server.test': ['10.0.4.2', '2001:db8:4::2'], 'first.test': ['10.0.1.2'] }),
    server.serve(80, 'busybox', ['httpd', '-f', '-p', '80']),
  ]);
  return { box, client, first, second, third, server };
}
