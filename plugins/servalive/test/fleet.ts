// client ── server. The server has all of 10.1.0.0/16, and drops what is sent to 10.1.9.0/24.
import { fileURLToPath } from 'node:url';
import { machines } from '@myshell/test/network';
import { Sandbox } from '@myshell/test/sandbox';

const SERVERS = fileURLToPath(new URL('servers.js', import.meta.url));

const CERTIFICATES = String.raw`
openssl ecparam -name prime256v1 -genkey -noout -out key.pem
openssl req -x509 -key key.pem -subj /CN=authority -days 9 -out authority.pem
sign() { openssl req -new -key key.pem -subj "/CN=$2" | openssl x509 -req -CA authority.pem -CAkey key.pem -days $3 -out $1; }
sign good web.test 90; sign expiring web.test 5; sign expired web.test -1; sign other other.test 90; sign wildcard '*.up.test' 90
openssl req -x509 -key key.pem -subj /CN=web.test -out self-signed`;

export const SILENCE = 'ip daddr 10.1.9.0/24 drop\nip daddr 10.1.8.0/24 meta l4proto tcp drop';

export async function fleet() {
  const box = new Sandbox();
  const [client, server] = await machines(box, 2);
  await client.wire(['eth0', '192.0.2.2/24'], server, ['eth0', '192.0.2.1/24']);
  await client.sh('ip route add 10.1.0.0/16 via 192.0.2.1');
  await server.sh(`ip route add local 10.1.0.0/16 dev lo\n${CERTIFICATES}`);
  box.env.NODE_EXTRA_CA_CERTS = box.path('authority.pem');
  client.writeEtc('resolv.conf', 'nameserver 192.0.2.1\noptions timeout:30\n');
  const zones = ['--address=/up.test/10.1.0.1', '--address=/silent.test/10.1.9.1'];
  await Promise.all([
    server.firewall({ input: SILENCE }),
    server.serveNames({ 'web.test': ['10.1.0.1'] }, zones),
    server.serve(80, 'node', [SERVERS, 'good', 'expiring', 'expired', 'other', 'self-signed', 'wildcard']),
  ]);
  return { box, client, server };
}

const address = (index) => (index % 10 ? `10.1.${index >> 8}.${index & 255}` : `10.1.9.${index / 10}`);

/** A thousand targets of each form. Every tenth is silent. */
export const THOUSANDS = Object.fromEntries(
  Object.entries({
    'host:port': (index) => `${address(index)}:80`,
    URLs: (index) => `http://${address(index)}/`,
    'HTTPS URLs': (index) => `https://n${index}.${index % 10 ? 'up' : 'silent'}.test:4436/`,
    'bare hosts': address,
    names: (index) => `n${index}.${index % 10 ? 'up' : 'silent'}.test:80`,
  }).map(([form, make]) => [form, Array.from({ length: 1000 }, (_, index) => make(index))]),
);
