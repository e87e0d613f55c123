import fc from 'fast-check';
import { padNames } from '../src/names.js';

const pad = (names, width) =>
  padNames(
    names.map((name) => ({ name, isFolder: false })),
    width,
  );

test.each([
  ['a1b22.txt', 'a001b022.txt'],
  ['00007 0', '007 000'],
  ['id123456789012345678901234567890', 'id123456789012345678901234567890'],
  ['1.mp3', '001.mp3'],
  ['1.MP3', '001.MP3'],
  ['1.7z', '001.7z'],
  ['1.tar.bz2', '001.tar.bz2'],
  ['1.mp4.part', '001.mp4.part'],
  ['1.bz2.sha256', '001.bz2.sha256'],
  ['1.mp3.2', '001.mp3.2'],
  ['1.zip.001', '001.zip.001'],
  ['show.s1e2.mkv', 'show.s001e002.mkv'],
  ['book.part1.rar', 'book.part001.rar'],
  ['access.log.1', 'access.log.001'],
  ['1. Track 2', '001. Track 002'],
  ['.a1', '.a001'],
  ['٣ ３', '٣ ３'],
])('%s at width 3 is %s', (name, expected) => {
  expect(pad([name], 3)).toEqual([expected]);
});

test('the volume of an archive keeps its three digits, and a folder has no extension', () => {
  expect(pad(['b01.7z.001'], 1)).toEqual(['b1.7z.001']);
  expect(padNames([{ name: 'show.s1', isFolder: true }], 2)).toEqual(['show.s01']);
});

test.each([
  ['a1 a2 a10 b1 b2', 'a01 a02 a10 b1 b2'],
  ['2024-01-05_1.jpg 2024-03-07_12.jpg', '2024-01-05_01.jpg 2024-03-07_12.jpg'],
  ['2024-01-05 2024-1-7', '2024-01-05 2024-01-07'],
  ['s1e1 s1e10 s2e100', 's1e001 s1e010 s2e100'],
  ['img001 img002', 'img001 img002'],
  ['1.jpg 10.png', '1.jpg 10.png'],
])('with no width, %s become %s', (names, expected) => {
  expect(pad(names.split(' ')).join(' ')).toBe(expected);
});

test('padding keeps every value and all other text, and a second time changes nothing', () => {
  const name = fc.string({
    unit: fc.constantFrom(...'0017.a -\n', '.mp3', '.7z', '.zip', '.tar'),
    size: 'medium',
  });
  const bare = (text) => text.replace(/\d+/g, (digits) => `<${BigInt(digits)}>`);
  fc.assert(
    fc.property(
      fc.array(name),
      fc.option(fc.integer({ min: 1, max: 9 }), { nil: undefined }),
      (names, width) => {
        const padded = pad(names, width);
        expect(padded.map(bare)).toEqual(names.map(bare));
        expect(pad(padded, width)).toEqual(padded);
      },
    ),
  );
});

test('with no width, names sort as their numbers do', () => {
  const number = fc.bigInt({ min: 0n, max: 10n ** 25n });
  fc.assert(
    fc.property(fc.array(fc.tuple(number, number)), (pairs) => {
      pairs.sort(([a, b], [c, d]) => Number(a - c || b - d));
      const padded = pad(pairs.map(([a, b]) => `x${a}-${b}.mp3`));
      expect(padded.toSorted()).toEqual(padded);
    }),
  );
});
