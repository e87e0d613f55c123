import { widthOf } from '@myshell/lib/table';
import fc from 'fast-check';
import { age, draw } from '../src/draw.js';
import { firstLook, nextLook } from '../src/track.js';

const file = (name, inode, size = 10, more = {}) => ({ name, inode, size, modified: 0, born: 0, ...more });
const START = 100_000;

/** The last of some looks, a second apart. */
const after = (first, ...rest) =>
  rest.reduce((look, files) => nextLook(look, files, look.time + 1000), firstLook(first, START));

test.each([
  ['grows', [file('a', 1)], [file('a', 1, 25)], ['a grew 15']],
  ['shrinks', [file('a', 1)], [file('a', 1, 4)], ['a shrank -6']],
  ['is written in place', [file('a', 1)], [file('a', 1, 10, { modified: 5 })], ['a touched 0']],
  ['is replaced', [file('a', 1)], [file('a', 2, 12)], ['a grew 2']],
  ['is renamed', [file('a', 1)], [file('b', 1, 11)], ['b renamed 1']],
  ['is rotated', [file('log', 1)], [file('log', 2, 3), file('log.1', 1)], ['log new 3', 'log.1 renamed 0']],
  ['swaps names', [file('a', 1), file('b', 2)], [file('a', 2), file('b', 1)], ['a renamed 0', 'b renamed 0']],
  ['gets a hard link', [file('b', 1)], [file('a', 1), file('b', 1)], ['b undefined 0', 'a new 10']],
  [
    'leaves its inode to another',
    [file('a', 1)],
    [file('b', 1, 10, { born: 9 })],
    ['a gone -10', 'b new 10'],
  ],
])('a file %s', (_, before, now, expected) => {
  expect(after(before, now).rows.map((row) => `${row.file.name} ${row.event} ${row.change}`)).toEqual(
    expected,
  );
});

test('a file that went is shown for five seconds', () => {
  const rows = (seconds) => after([file('a', 1)], ...Array(seconds).fill([])).rows;
  expect([rows(5).length, rows(6).length]).toEqual([1, 0]);
});

test('growth is fresh even if the file says it is old, and a time to come is now', () => {
  expect(after([file('a', 1)], [file('a', 1, 11)]).rows[0].touched).toBe(START + 1000);
  expect(after([file('a', 1, 1, { modified: 1e15 })]).rows[0].touched).toBe(START);
});

test('a row shows age, size, change, rate, sparkline and name', () => {
  const looks = [0, 7000, 7000, 10_000].map((size) => [file('idle', 1), file('busy', 2, size)]);
  expect(draw(after(...looks))).toEqual([
    '   AGE     SIZE    CHANGE       RATE            NAME',
    ' 1m43s     10 B                                 idle',
    '    0s    10 kB     +3 kB     3 kB/s       █▁▄  busy',
  ]);
});

test('ages', () => {
  const seconds = [0, 59.9, 60, 3599, 3600, 86_399, 90_000, 400 * 86_400];
  expect(seconds.map((count) => age(count * 1000)).join(' ')).toBe(
    '0s 59s 1m00s 59m59s 1h00m 23h59m 1d01h 400d',
  );
});

test('the table fits any window, and no name reaches the terminal as a control', () => {
  const name = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 60 }),
    fc.string({ unit: fc.constantFrom(...'語a\n\x1b😀'), size: 'medium' }),
  );
  const files = fc
    .uniqueArray(name)
    .map((names) => names.map((text, index) => file(text, index, 999 * 37 ** index)));
  const window = fc.record({
    columns: fc.integer({ min: 10, max: 120 }),
    rows: fc.integer({ min: 1, max: 12 }),
  });
  fc.assert(
    fc.property(files, files, window, (before, now, size) => {
      const lines = draw(after(before, now), size);
      expect(lines.length).toBeLessThanOrEqual(size.rows);
      expect(lines.filter((line) => widthOf(line) >= size.columns || /[\x00-\x1f]/.test(line))).toEqual([]);
    }),
  );
});
