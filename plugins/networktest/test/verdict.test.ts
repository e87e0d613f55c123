// Machines that namespaces cannot imitate, and pages of portals.
import * as v from 'valibot';
import { readFileSync } from 'node:fs';
import { judge } from '../src/diagnosis/verdict.js';
import { addressOf } from '../src/local/model.js';
import { portalIn } from '../src/probes/portal.js';
import { settingsSchema } from '../src/settings.js';

const { targets } = v.parse(settingsSchema, {});
const link = (name, kind, state, address, mac = null) => ({
  name,
  kind,
  state,
  mac,
  addresses: address ? [addressOf(address, 24)] : [],
});
const wayOut = (name, metric = 0) => ({
  destination: '0.0.0.0/0',
  gateway: null,
  interface: name,
  metric,
  table: 'main',
});
const DOCKER = link('docker0', 'virtual', 'up', '172.17.0.1');

function offline(interfaces, routes, more = {}) {
  const web = { url: targets.urls[0], outcome: 'silent', detail: 'timed out' };
  return judge({
    targets,
    picture: { source: 'ip', interfaces, routes },
    gateways: [],
    dns: { replies: [] },
    web,
    ...more,
  });
}

test.each([
  ['a container bridge hides no pulled cable', [link('eth0', 'hardware', 'no carrier'), DOCKER], [], 'link'],
  ['nor a missing lease', [link('eth0', 'hardware', 'up'), DOCKER], [], 'address'],
  [
    'nor does a VPN',
    [link('wlan0', 'hardware', 'down'), link('wg0', 'virtual', 'up', '10.8.0.2')],
    [wayOut('wg0')],
    'link',
  ],
  [
    'a bridge holds the address of its port',
    [link('eth0', 'hardware', 'up', null, 'm'), link('br0', 'virtual', 'up', '192.0.2.2', 'm')],
    [],
    'gateway',
  ],
  [
    'the route in use decides',
    [link('eth0', 'hardware', 'no carrier'), link('wlan0', 'hardware', 'up', '192.0.2.2')],
    [wayOut('eth0'), wayOut('wlan0', 600)],
    'link',
  ],
  [
    'PPP needs no gateway',
    [link('eth0', 'hardware', 'up'), link('ppp0', 'virtual', 'up', '192.0.2.2')],
    [wayOut('ppp0')],
    'internet',
  ],
  [
    'routes that cannot be read are not blamed',
    [link('eth0', 'hardware', 'up', '192.0.2.2')],
    null,
    'internet',
  ],
])('%s', (_, interfaces, routes, failed) => {
  expect(offline(interfaces, routes).failed).toBe(failed);
});

test.each([
  ['203.0.113.53', 'web'],
  ['10.0.0.53', 'internet'],
  ['192.0.2.1', 'internet'],
  ['127.0.0.53', 'internet'],
])('where only the name server %s answers, the fault is at %s', (server, failed) => {
  const dns = { name: 'check.test', replies: [{ server }] };
  expect(offline([link('eth0', 'hardware', 'up', '192.0.2.2')], [wayOut('eth0')], { dns }).failed).toBe(
    failed,
  );
});

test.each([
  ['http://a.test/generate_204', { status: 204 }, undefined],
  ['http://a.test/generate_204', { status: 200 }, undefined],
  ['http://a.test/generate_204', { status: 200, body: '<h1>Welcome' }, 'http://a.test/generate_204'],
  ['http://a.test/generate_204', { status: 302, location: '/login' }, 'http://a.test/login'],
  ['http://a.test/generate_204', { status: 403, body: '<h1>Blocked' }, undefined],
  ['http://a.test/', { status: 200, body: '<h1>Welcome' }, undefined],
  ['http://a.test/', { status: 301, location: 'https://www.a.test/' }, undefined],
  ['http://a.test/', { status: 307, location: 'https://hotel.test/?u=1' }, 'https://hotel.test/?u=1'],
  [
    'http://a.test/',
    { status: 200, body: '<meta http-equiv="Refresh" content="0; URL=http://hotel.test/">' },
    'http://hotel.test/',
  ],
  [
    'http://a.test/',
    { status: 200, body: '<script>window.location="http://hotel.test/"</script>' },
    'http://hotel.test/',
  ],
  ['http://a.test/', { status: 511 }, 'http://a.test/'],
  ['https://a.test/', { status: 302, location: 'https://b.test/' }, undefined],
])('%s answered with %j means a portal at %s', (url, page, portal) => {
  expect(portalIn({ body: '', ...page }, new URL(url))).toBe(portal);
});

test('the README names everyone whom the defaults contact', () => {
  const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8');
  for (const target of [...targets.addresses.map(({ host }) => host), ...targets.names, ...targets.urls]) {
    expect(readme).toContain(String(target));
  }
});
