// The library's address, endpoint and proxy rules.
import { BlockList } from 'node:net';
import { contains, familyOf, fromNumber, networkOf, toNumber } from '@myshell/lib/net/address';
import { formatEndpoint, parseEndpoint, withoutPassword } from '@myshell/lib/net/endpoint';
import { proxyFor } from '@myshell/lib/net/proxy';
import fc from 'fast-check';

test('an address is a number and back, and lies in its own network', () => {
  fc.assert(
    fc.property(fc.oneof(fc.ipV4(), fc.ipV6()), fc.nat(32), (address, prefix) => {
      expect(toNumber(fromNumber(toNumber(address), familyOf(address)))).toBe(toNumber(address));
      expect(contains(networkOf(address, prefix), address)).toBe(true);
    }),
  );
});

test("networks hold what Node's BlockList says they hold", () => {
  fc.assert(
    fc.property(fc.ipV4(), fc.ipV4(), fc.nat(6), (base, address, prefix) => {
      const list = new BlockList();
      list.addSubnet(base, prefix);
      expect(contains(`${base}/${prefix}`, address)).toBe(list.check(address));
    }),
  );
});

test('an endpoint reads back', () => {
  const hosts = fc.oneof(
    fc.ipV4(),
    fc.ipV6(),
    fc.domain().filter((name) => !name.includes('xn--')),
  );
  fc.assert(
    fc.property(hosts, fc.option(fc.integer({ min: 1, max: 65_535 }), { nil: undefined }), (host, port) => {
      expect(parseEndpoint(formatEndpoint({ host, port }))).toEqual({ host, port });
    }),
  );
});

test.each([
  '',
  '-c',
  'a b',
  'a:0',
  'a:65536',
  'a:http',
  'a/b',
  '[a]',
  '[::1',
  '1.2.3.256',
  'a\nb',
  'a..b',
  '8080',
])('%j is no endpoint', (text) => expect(parseEndpoint(text)).toBeUndefined());

test('a password is masked, whatever it holds', () => {
  expect(withoutPassword('https://me:p@ss:w@a.test/x@y')).toBe('https://me:***@a.test/x@y');
  expect(withoutPassword('https://a.test:8443/x@y')).toBe('https://a.test:8443/x@y');
});

test.each([
  ['http://a.test', { http_proxy: 'p:1', HTTP_PROXY: 'q:2', all_proxy: 'r:3' }, 'http p:1'],
  ['https://a.test', { http_proxy: 'p:1' }, undefined],
  ['https://a.test', { https_proxy: '', ALL_PROXY: 'socks5://[::1]' }, 'socks [::1]:1080'],
  ['http://127.0.0.2', { http_proxy: 'p:1' }, undefined],
  ['http://b.a.test', { http_proxy: 'p:1', no_proxy: 'x, A.test' }, undefined],
  ['http://ba.test', { http_proxy: 'p:1', no_proxy: 'a.test' }, 'http p:1'],
  ['http://a.test', { http_proxy: 'p:1', NO_PROXY: 'a.test:81' }, 'http p:1'],
  ['http://10.1.2.3', { http_proxy: 'p:1', no_proxy: '10.0.0.0/8' }, undefined],
  ['http://a.test', { http_proxy: 'p:1', no_proxy: '*' }, undefined],
])('%s under %j goes through %s', (url, env, expected) => {
  const proxy = proxyFor(new URL(url), env);
  expect(proxy && `${proxy.kind} ${formatEndpoint(proxy)}`).toBe(expected);
});
