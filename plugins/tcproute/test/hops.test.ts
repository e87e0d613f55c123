import { readdirSync, readFileSync } from 'node:fs';
import { corpus, corpusTest } from '@myshell/test/corpus';
import fc from 'fast-check';
import { HopReader, parseHeading, parseHop } from '../src/hops.js';

function read(pieces) {
  const reader = new HopReader(3);
  return [...pieces.flatMap((piece) => reader.push(piece)), ...reader.end()];
}

test('a probe belongs to the last sender named, and a mark to the last probe', () => {
  expect(parseHop(' 7  * a.test (192.0.2.1) [AS1]  1.5 ms !X 2001:db8::1 <syn,ack,mss=1460>  2 ms')).toEqual({
    hop: 7,
    port: 'open',
    probes: [
      { address: null, name: null, ms: null, note: null },
      { address: '192.0.2.1', name: 'a.test', ms: 1.5, note: '!X' },
      { address: '2001:db8::1', name: null, ms: 2, note: null },
    ],
  });
});

test.each([
  'traceroute to a.test (192.0.2.1), 30 hops max, 60 byte packets',
  'Tracing the path to a.test (192.0.2.1) on TCP port 80 (http), 30 hops max',
  'Tracing the path to 192.0.2.1 on TCP port 80 (http), 30 hops max',
])('finds the address in "%s"', (line) => expect(parseHeading(line)).toBe('192.0.2.1'));

test('hops are the same however the probes are grouped into writes', () => {
  const probes = [
    '\n 1  192.0.2.1  1.0 ms',
    '  2.0 ms',
    ' *',
    '\n 2  *',
    ' *',
    ' *',
    '\n 3  192.0.2.9  3.0 ms !H',
    ' *',
    '  4.0 ms !H',
    '\n',
  ];
  fc.assert(
    fc.property(fc.array(fc.boolean(), { minLength: probes.length }), (cuts) => {
      const pieces = probes
        .map((probe, index) => probe + (cuts[index] ? '\0' : ''))
        .join('')
        .split('\0');
      expect(read(pieces)).toEqual(read([probes.join('')]));
    }),
  );
  expect(new HopReader(3).push(probes.slice(0, 3).join(''))).toHaveLength(1);
});

corpusTest('parses every trace of the corpus', () => {
  const files = readdirSync(corpus('traceroute')).filter((file) => file.endsWith('.out'));
  expect(files).toHaveLength(6);
  for (const file of files) {
    const text = readFileSync(corpus('traceroute', file), 'utf8');
    const expected = JSON.parse(readFileSync(corpus('traceroute', file.replace(/out$/, 'json')), 'utf8'));
    expect(text.split('\n').map(parseHeading).find(Boolean)).toBe(expected.destination_ip);
    const ours = ({ address, ms, note }) => (address ? [[address, ms, note]] : []);
    // A bare `!` only says that the reply's TTL was low.
    const theirs = ({ ip, name, rtt, annotation }) => [
      ip ?? name,
      rtt,
      annotation === '!' ? null : annotation,
    ];
    expect(read([text]).map(({ hop, probes }) => [hop, probes.flatMap(ours)])).toEqual(
      expected.hops.map(({ hop, probes }) => [hop, probes.map(theirs)]),
    );
  }
});
