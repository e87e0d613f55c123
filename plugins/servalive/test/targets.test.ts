import fc from 'fast-check';
import { expand, parseTarget } from '../src/targets.js';

const labels = (words, lists) => expand(words, new Map(Object.entries(lists))).map(({ label }) => label);

test.each([
  ['Bücher.test', { kind: 'host', host: 'xn--bcher-kva.test' }],
  ['2001:db8::1', { kind: 'host', host: '2001:db8::1' }],
  ['[fe80::1%eth0]:22', { kind: 'tcp', host: 'fe80::1%eth0', port: 22 }],
  ['me@db_1', { kind: 'host', host: 'db_1' }],
  ['postgres://me:secret@db/app', { kind: 'tcp', host: 'db', port: 5432, label: 'postgres://me:***@db/app' }],
  ['anything://db:7', { kind: 'tcp', port: 7 }],
  ['IMAPS://mail', { kind: 'tls', port: 993 }],
  ['HTTPS://a.test/x?y', { kind: 'http' }],
])('reads %s', (text, target) => expect(parseTarget(text)).toMatchObject(target));

test('lists nest, may loop, and give each target once', () => {
  expect(
    labels(['all', 'a'], { all: ['web', 'db', '@all'], web: ['a', 'b', 'all'], db: ['db:5432', 'db'] }),
  ).toEqual(['a', 'b', 'db:5432', 'db']);
});

test('ranges and lists unfold, but in a URL only in the host', () => {
  expect(
    labels(['w[08-09]:80,db', 'http://me:[1-2]@10.0.0.[1-2]/?a[1]=b,c', 'http://a/[1-2]', 'tag:a,b'], {}),
  ).toEqual([
    ...['w08:80', 'w09:80', 'db'],
    ...[1, 2].map((last) => `http://me:***@10.0.0.${last}/?a[1]=b,c`),
    ...['http://a/[1-2]', 'tag:a,b'],
  ]);
});

test.each([
  [['a[1-70000]'], /at most 65536/],
  [['a,'], /Expected a host/],
  [['@wbe'], /no list "wbe".*Did you mean "web"/],
  [['web'], /in the list web, but got "a b"/],
  [['none'], /no target in none/],
  [['gopher://a'], /needs a port/],
  [['http://'], /Expected a host/],
  [['a.test/health'], /Expected a host/],
  [[''], /Expected a host/],
])('refuses %j', (words, message) => {
  expect(() => labels(words, { web: ['a b'], none: [] })).toThrow(message);
});

test('no text makes a host that a program could take for a flag', () => {
  fc.assert(
    fc.property(fc.constantFrom('', '-', 'tcp://', 'a@-'), fc.string(), (start, text) => {
      expect(parseTarget(start + text)?.host ?? 'none').toMatch(/^[\w:][\w.:%-]*$/);
    }),
  );
});
