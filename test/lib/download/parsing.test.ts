import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseAddress, redact } from '@myshell/lib/download/address';
import { Credentials } from '@myshell/lib/download/credentials';
import { numbered, safeName, treePath } from '@myshell/lib/download/names';
import { parseNetrc } from '@myshell/lib/download/netrc';
import { proxyFor } from '@myshell/lib/net/proxy';
import { percentDecode, percentEncode } from '@myshell/lib/net/url';
import { onCleanup } from '@myshell/test/cleanup';
import fc from 'fast-check';

function setVariables(variables) {
  Object.assign(process.env, variables);
  onCleanup(() => Object.keys(variables).forEach((name) => delete process.env[name]));
}

const pieces = fc.constantFrom(
  '..',
  '.',
  '/',
  '\\',
  '%2e',
  '%2F',
  '%00',
  '%ff',
  '\0',
  '\n',
  ' ',
  '-',
  '?',
  'é'.repeat(99),
);
const nasty = fc.oneof(fc.string({ unit: pieces }), fc.string({ unit: 'binary' }));

test('any name, and any URL, gives plain names that fit a file system', () => {
  fc.assert(
    fc.property(nasty, (text) => {
      for (const name of [safeName(text), ...treePath(new URL(`http://a.test/${text}`))]) {
        expect(name).toMatch(/^[^./\0-\x1f-][^/\0-\x1f]*$/);
        expect(Buffer.byteLength(numbered(name, 999_999))).toBeLessThanOrEqual(255);
      }
    }),
  );
});

test('any bytes survive a trip through a URL', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => percentDecode(percentEncode(Buffer.from(bytes))).equals(bytes)),
  );
});

test('an address is shown without its password, also one that is wrong', () => {
  expect(redact('https://me:secret@a.test/x@y')).toBe('https://a.test/x@y');
  for (const address of ['gopher://me:secret@a.test/', 'http://me:secret/#@a.test:x/', 'me:secret@[oops'])
    expect(() => parseAddress(address)).toThrow(/^(?!.*secret).*Expected an http/);
  expect(parseAddress(' a.test:8080/x#top').href).toBe('http://a.test:8080/x');
});

test('reads .netrc with comments, quotes, macros and repeats', () => {
  const { machines, fallback } = parseNetrc(`# machine wrong.test login no
    machine A.test login one password #1
    macdef init
    machine macro.test login no

    machine b.test
      account login  login "t w o"  password "a\\"b\\\\"
    machine a.test login late password late
    default login guest password machine`);
  expect(Object.fromEntries(machines)).toEqual({
    'a.test': { user: 'one', password: '#1' },
    'b.test': { user: 't w o', password: 'a"b\\' },
  });
  expect(fallback).toEqual({ user: 'guest', password: 'machine' });
});

test('the default login is only for a server that the user named, and none steps down to http', () => {
  setVariables({ NETRC: join(process.env.HOME, 'netrc') });
  writeFileSync(process.env.NETRC, 'machine known.test login k password kp\r\ndefault login d password dp');
  const credentials = new Credentials();
  for (const url of ['http://named.test/', 'https://u:p@secure.test/', 'http://k@known.test/'])
    credentials.trust(new URL(url));
  credentials.take(new URL('http://other:theirs@named.test/theirs'));
  const passwordFor = (url) => credentials.loginFor(new URL(url))?.password;
  expect(
    ['http://named.test/x', 'https://named.test/', 'http://known.test/', 'https://secure.test/'].map(
      passwordFor,
    ),
  ).toEqual(['dp', 'dp', 'kp', 'p']);
  expect(passwordFor('http://named.test/theirs')).toBe('theirs');
  for (const url of ['http://linked.test/', 'http://secure.test/', 'https://secure.test:444/'])
    expect(passwordFor(url)).toBeUndefined();
});

test.each([
  ['a.test', 'http://www.a.test/', true],
  ['.a.test', 'http://a.test/', true],
  ['a.test', 'http://nota.test/', false],
  ['b.test, A.test:80', 'http://a.test/', true],
  ['a.test:81', 'http://a.test/', false],
  ['*', 'http://a.test/', true],
  ['192.0.2.0/24', 'http://192.0.2.3/', true],
  ['[2001:db8::1]', 'http://[2001:db8::1]/', true],
  ['*.A.test', 'http://b.a.test/', true],
  ['2001:db8::1', 'http://[2001:db8::1]:81/', true],
  ['', 'http://localhost/', true],
  ['', 'http://127.0.0.1/', true],
])('no_proxy=%s exempts %s: %s', (list, url, exempt) => {
  setVariables({ http_proxy: 'proxy.test:3128', no_proxy: list });
  expect(proxyFor(new URL(url))?.host).toBe(exempt ? undefined : 'proxy.test');
});

test('a proxy that we cannot speak to is refused, not passed by', () => {
  setVariables({ https_proxy: 'socks4://me:secret@proxy.test:1080', no_proxy: 'none.test' });
  expect(() => proxyFor(new URL('https://a.test/'))).toThrow(/^Expected https_proxy to be [^@]*$/);
});
